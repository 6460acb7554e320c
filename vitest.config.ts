import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { sourceAlias } from './source-alias.ts';

const slow = { testTimeout: 120_000, hookTimeout: 180_000, fileParallelism: false };

/**
 * Test files share their workers' modules, which saves a minute. These do not: they change the default registry, the
 * loaded modules or the working folder, or expect a warning that a process gives only once.
 */
const isolated = [
  'test/binding/*.test.ts',
  'test/cli/{add,java/syntax,kotlin/kotlin}.test.ts',
  'test/registry/*.test.ts',
  'test/{constraints/java-pattern,logic/untrusted}.test.ts',
];

/** The form tests. `variant` tells test/react-variant.test.tsx what must be in force. */
const forms = (name: string) => ({
  name,
  include: name === 'dom' ? ['test/**/*.test.tsx'] : ['test/react/**/*.test.tsx', 'test/react-variant.test.tsx'],
  environment: 'jsdom',
  isolate: false,
  setupFiles: 'test/dom-setup.ts',
  provide: { variant: name },
});

/** The demo's tests run in one browser at a time. The others declare themselves once for each browser. */
const inBrowsers = (name: string, files: string, demoBrowser: string) => ({
  name,
  include: [`test/browser/**/${files}`],
  provide: { demoBrowser },
  // Lets the files share their browsers.
  isolate: false,
  expect: { poll: { timeout: 5_000 } },
  ...slow,
});

const react18 = {
  find: /^(?=(react|react-dom|@testing-library\/react)(\/|$))/,
  replacement: fileURLToPath(new URL('test/react-18/node_modules/', import.meta.url)),
};

/** Compiles the tests' components and not the library, as an application's build does. */
const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre' as const,
  async transform(code: string, filename: string) {
    if (!filename.endsWith('.tsx') || filename.includes('/src/')) return;
    const { transformAsync } = await import('@babel/core');
    return transformAsync(code, {
      filename,
      configFile: false,
      sourceMaps: true,
      parserOpts: { plugins: ['jsx', 'typescript'] },
      plugins: ['babel-plugin-react-compiler'],
    });
  },
};

export default defineConfig({
  resolve: { alias: sourceAlias },
  test: {
    testTimeout: 60_000,
    silent: 'passed-only',
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{browser,package,servers}/**', '**/node_modules/**', ...isolated],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: isolated } },
      { extends: true, test: forms('dom') },
      { extends: true, test: forms('react-18'), resolve: { alias: [react18] } },
      { extends: true, test: forms('compiler'), plugins: [reactCompiler] },
      { extends: true, test: inBrowsers('browser', '*.test.ts', 'chromium') },
      { extends: true, test: inBrowsers('demo-firefox', 'demo.test.ts', 'firefox') },
      { extends: true, test: inBrowsers('demo-webkit', 'demo.test.ts', 'webkit') },
      { extends: true, test: { name: 'servers', include: ['test/servers/*.test.ts'], ...slow } },
      {
        extends: true,
        test: { name: 'package', include: ['test/package/*.test.ts'], globalSetup: 'test/package/pack.ts', ...slow },
      },
    ],
  },
});
