import { defineConfig } from 'vite';
import { shared } from '../../vite.shared.config.mts';

/** Two rows call the engine directly, so the benchmark is bundled as the app is. */
export default defineConfig({
  ...shared,
  logLevel: 'warn',
  ssr: { noExternal: true },
  build: {
    ssr: 'tests/bench/bench.ts',
    outDir: 'node_modules/.cache/kindred/bench',
    rollupOptions: { output: { format: 'cjs', entryFileNames: 'bench.cjs' } },
  },
});
