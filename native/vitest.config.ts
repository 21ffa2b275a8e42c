import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
    // The plugins' modules import one another without extensions, which Node alone can't follow.
    server: { deps: { inline: [/@capacitor/] } },
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
