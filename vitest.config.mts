import { defineConfig } from 'vitest/config';
import { shared } from './vite.shared.config.mts';

export default defineConfig({
  ...shared,
  test: {
    include: ['tests/**/*.test.ts'],
    setupFiles: ['tests/support/seed-properties.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
