import { defineConfig } from 'vitest/config';

const timeouts = { testTimeout: 60_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['{packages,apps}/*/src/**/*.test.{ts,tsx}'], ...timeouts } },
      { test: { name: 'system', include: ['test/**/*.test.ts'], fileParallelism: false, ...timeouts } },
    ],
  },
});
