import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import base from './vitest.config.ts';

const USES_A_DATABASE = /#test\/(server|check-in|community|kiosk-lesson|ledger|post|sites|studies|terminal|timetable)'/;

const include = ['src', 'test']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => file.endsWith('.postgres.test.ts') || USES_A_DATABASE.test(readFileSync(file, 'utf8')));

export default defineConfig({
  test: { ...base.test, include, exclude: [], globalSetup: 'test/support/postgres-setup.ts' },
});
