import { build } from 'vite';
import { expect, test } from 'vitest';
import { sourceAlias } from '../../source-alias.js';

const app = `
  import { Inspector } from 'bound-form/inspector';
  import { useBoundForm } from 'bound-form/react';
  console.log(useBoundForm, process.env.NODE_ENV !== 'production' && Inspector);`;

async function bundledInspectorFiles(mode) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAlias },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [
      { name: 'app', resolveId: (id) => (id === 'app' ? id : null), load: (id) => (id === 'app' ? app : null) },
    ],
    build: { write: false, minify: false, rolldownOptions: { input: 'app', external: /^react/ } },
  });
  return Object.entries(output[0].modules).filter(
    ([id, { renderedLength }]) => id.includes('/inspector/') && renderedLength,
  );
}

test('an application that uses the inspector only in development ships none of it', async () => {
  expect(await bundledInspectorFiles('development')).not.toEqual([]);
  expect(await bundledInspectorFiles('production')).toEqual([]);
});
