import { defineConfig } from 'vitest/config';
import { shared } from './vite.shared.config.mts';

export default defineConfig({
  ...shared,
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/seed-properties.ts'],
    // Vitest leaves a core free by default, which on two cores runs one file at a time.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
