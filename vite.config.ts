import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { gzipAsync } from '@gfx/zopfli';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import manifest from './package.json' with { type: 'json' };
import { CHUNK_GROUPS, trimMantine } from './scripts/first-load.ts';

const APP_FOLDER = path.resolve('dist/app');

// A test run or a shell may have set it otherwise, which would ship React's development build.
process.env.NODE_ENV = 'production';

/** Zopfli's gzip is 4% smaller, and slow, so it is for the file that every first visit waits for. */
async function gzip(name: string, bytes: Buffer): Promise<Uint8Array> {
  return /index-.*\.js$/.test(name)
    ? gzipAsync(bytes, { numiterations: 5 })
    : gzipSync(bytes, { level: 9, memLevel: 9 });
}

/** Compresses once, here, so that the server never has to. */
const precompress: Plugin = {
  name: 'precompress',
  closeBundle: {
    order: 'post',
    sequential: true,
    async handler() {
      for (const name of readdirSync(APP_FOLDER, { recursive: true, encoding: 'utf8' })) {
        const file = path.join(APP_FOLDER, name);
        if (/\.(js|css|html|svg|wasm)$/.test(name)) writeFileSync(`${file}.gz`, await gzip(name, readFileSync(file)));
      }
    },
  },
};

/** React libraries mark modules with "use client", which means nothing without server rendering. */
const rolldownOptions = { checks: { moduleLevelDirective: false } };

const app: UserConfig = {
  root: 'src/main/app',
  logLevel: 'warn',
  // Dexie's default build is compiled down to ES5.
  resolve: { alias: { dexie: path.resolve('node_modules/dexie/dist/modern/dexie.mjs') } },
  build: {
    outDir: APP_FOLDER,
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    // With preloading, the first chunk would list what every other one imports.
    modulePreload: { polyfill: false, resolveDependencies: () => [] },
    rolldownOptions: {
      ...rolldownOptions,
      treeshake: { manualPureFunctions: ['defineProblems'] },
      // The first chunk lists every other by name.
      output: {
        codeSplitting: { groups: CHUNK_GROUPS },
        chunkFileNames: 'assets/[hash].js',
        assetFileNames: 'assets/[hash][extname]',
      },
    },
  },
  plugins: [
    react(),
    trimMantine,
    precompress,
    VitePWA({
      strategies: 'injectManifest',
      srcDir: '.',
      filename: 'service-worker.ts',
      injectRegister: false,
      injectManifest: {
        globPatterns: ['**/*.{js,css,html,svg,png,wasm}'],
        rollupFormat: 'iife',
        rollupOptions: rolldownOptions,
      },
      manifest: {
        name: 'Adsum',
        short_name: 'Adsum',
        description: 'Attendance, with or without a network',
        theme_color: '#3b5bdb',
        background_color: '#f4f5f9',
        icons: [
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
    }),
  ],
};

/**
 * Every command loads these, and finding their hundreds of files took half of its time. The others stay as installed:
 * they are native, or loaded on first use, or, like Fastify, take more memory in a bundle.
 */
const BUNDLED = [
  ...['kysely', 'zod', 'commander', 'temporal-polyfill', 'windows-iana', 'prom-client'],
  ...['@noble/ciphers', '@noble/hashes', 'fflate', 'otpauth', 'p-limit', 'uqr', 'uuid'],
];

const server: UserConfig = {
  ssr: { noExternal: true, external: Object.keys(manifest.dependencies).filter((name) => !BUNDLED.includes(name)) },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/server',
    rolldownOptions: {
      input: {
        cli: 'src/main/cli/cli.ts',
        'workbook-worker': 'src/platform/server/tables/workbook-worker.ts',
        'text-worker': 'src/platform/server/tables/text-worker.ts',
      },
      // One flat folder: the code finds its worker and the app relative to its own file.
      output: { chunkFileNames: '[name]-[hash].js', comments: { jsdoc: false } },
    },
  },
};

export default defineConfig(({ mode }) => (mode === 'server' ? server : app));
