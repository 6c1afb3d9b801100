import { defineConfig } from 'vitest/config';
import { filesLeftOut } from './test/rig/needs.ts';

const exclude = filesLeftOut();

export default defineConfig({
  test: {
    maxWorkers: 2,
    globalSetup: 'test/rig/setup.ts',
    projects: [
      {
        // GitHub's parser ships source maps without their sources, and each would draw a warning.
        logLevel: 'error',
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**', ...exclude],
          testTimeout: 120_000,
          // Loading src/ anew for each file would take longer than the tests do.
          isolate: false,
          unstubEnvs: true,
          // It imports JSON in a way that Node refuses.
          server: { deps: { inline: [/@actions\/(workflow-parser|expressions)/] } },
        },
      },
      {
        test: {
          name: 'offline',
          include: ['test/e2e/offline/*.test.ts'],
          exclude,
          testTimeout: 180_000,
          hookTimeout: 180_000,
          setupFiles: 'test/e2e/cleanup.ts',
          // Some wait for a retry, or for a server.
          maxWorkers: 3,
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          name: 'swarm',
          include: ['test/e2e/swarm/*.test.ts'],
          exclude,
          globalSetup: 'test/e2e/swarm/setup.ts',
          testTimeout: 600_000,
          hookTimeout: 180_000,
          setupFiles: 'test/e2e/cleanup.ts',
          // These tests mostly wait for Swarm. With more than sixteen at once, two cores take long to start a container.
          maxWorkers: 4,
          maxConcurrency: 4,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
