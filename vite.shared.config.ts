import { resolve } from 'node:path';
import type { UserConfig } from 'vite';

/** What the build and the tests have in common. */
export const shared = {
  resolve: {
    alias: {
      '@shared': resolve('src-shared'),
      '@main': resolve('src-main'),
      '@renderer': resolve('src-renderer'),
    },
  },
  plugins: [],
} satisfies UserConfig;
