// Makes www/ from the built app and the shell's script: node scripts/bundle.js [folder of the built app]
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const WWW = path.join(ROOT, 'www');
const LEFT_OUT = /(\.gz|service-worker\.js|\.webmanifest)$/;

// Capacitor's bridge is injected by the web view, outside the policy. The server is chosen later, so any host may be it.
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "connect-src 'self' https:",
  "img-src 'self' data: blob: https:",
  "object-src 'none'",
  "base-uri 'self'",
  "form-action 'self'",
].join('; ');

function fail(message) {
  console.error(message);
  process.exit(1);
}

const app = path.resolve(process.argv[2] ?? path.join(ROOT, '../dist/app'));
const pageFile = path.join(app, 'index.html');
if (!existsSync(pageFile)) fail(`${app} holds no built app. Run "npm run build" in the project's root first.`);

const page = readFileSync(pageFile, 'utf8');
const appScript = '<script type="module"';
if (!page.includes(appScript)) fail(`${pageFile} has no module script to put the shell's before.`);

const additions = [
  `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
  '<script src="/shell.js"></script>',
];

rmSync(WWW, { recursive: true, force: true });
cpSync(app, WWW, { recursive: true, filter: (file) => !LEFT_OUT.test(file) });
writeFileSync(
  path.join(WWW, 'index.html'),
  page.replace(/<link rel="manifest"[^>]*>/, '').replace(appScript, [...additions, appScript].join('\n    ')),
);

await build({
  root: ROOT,
  configFile: false,
  logLevel: 'warn',
  build: {
    outDir: WWW,
    emptyOutDir: false,
    lib: { entry: 'src/main.ts', formats: ['iife'], name: 'adsum', fileName: () => 'shell.js' },
  },
});
