import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    setupFiles: ['test/support/fast-processor.ts'],
    maxWorkers: availableParallelism(),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // A stalled machine can run a real server out of time. No other failure gets a second try.
    retry: { count: 1, condition: /time limit of|timed out/i },
  },
});
