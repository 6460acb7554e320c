import { defineConfig } from 'vitest/config';
import { sourceAlias } from './source-alias.ts';

const slow = { testTimeout: 120_000, hookTimeout: 180_000, fileParallelism: false };

export default defineConfig({
  resolve: { alias: sourceAlias },
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/{browser,package}/**'] } },
      {
        extends: true,
        test: { name: 'dom', include: ['test/**/*.test.tsx'], environment: 'jsdom', setupFiles: 'test/dom-setup.ts' },
      },
      { extends: true, test: { name: 'browser', include: ['test/browser/**/*.test.ts'], ...slow } },
      { extends: true, test: { name: 'package', include: ['test/package/**/*.test.ts'], ...slow } },
    ],
  },
});
