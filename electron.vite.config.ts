import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { shared } from './vite.shared.config.mts';

const out = resolve(process.env.KINDRED_OUT ?? 'out');

// CommonJS, Node 18 and Chrome 114 let the build run on every Electron from 25 on.
const commonJs = { format: 'cjs', entryFileNames: '[name].js', chunkFileNames: 'chunk-[name]-[hash].js' } as const;

// The bundles hold other people's code, whose licences must travel with them.
const license = { fileName: 'LICENSES.md' };

// On a slow machine the bundler would report its plugins' times to everyone who starts the app.
const checks = { bundlerTimings: false };

export default defineConfig({
  main: {
    ...shared,
    build: {
      target: 'node18',
      outDir: `${out}/main`,
      license,
      emptyOutDir: true,
      rollupOptions: {
        checks,
        input: {
          desktop: 'src-main/hosts/desktop/main.ts',
          'utility-worker': 'src-main/hosts/desktop/utility-worker.ts',
          cli: 'src-main/hosts/cli/main.ts',
          library: 'src-main/hosts/library/library.ts',
          'thread-worker': 'src-main/hosts/node/thread-worker.ts',
        },
        preserveEntrySignatures: 'exports-only',
        output: commonJs,
      },
    },
  },
  preload: {
    resolve: shared.resolve,
    build: {
      target: 'node18',
      outDir: `${out}/preload`,
      emptyOutDir: true,
      rollupOptions: { input: { preload: 'src-main/hosts/desktop/preload.ts' }, output: commonJs },
    },
  },
  renderer: {
    root: 'src-renderer',
    resolve: shared.resolve,
    plugins: [svelte({ configFile: false })],
    build: {
      target: 'chrome114',
      outDir: `${out}/renderer`,
      license,
      emptyOutDir: true,
      minify: true,
      chunkSizeWarningLimit: 1500,
      rollupOptions: { checks, input: 'src-renderer/index.html' },
    },
  },
});
