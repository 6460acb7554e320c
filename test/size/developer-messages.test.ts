import { build } from 'esbuild';
import { expect, test } from 'vitest';

const PHRASES = [
  'does not use its formProps',
  'arrived after the first render',
  'has a value prop',
  'got another model on a later render',
  'no place on screen',
  'Convert the data before the form gets it',
  'useAutoSave calls onSubmit',
  'does not hand its ref on',
  'has a converter of its own',
  'runInAction',
  'Check its spelling against the model',
];

async function phrasesIn(mode) {
  const { outputFiles } = await build({
    stdin: {
      contents: "export * from './src/react/index.ts'; export { fromObject } from './src/index.ts';",
      resolveDir: '.',
    },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['react'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  });
  return PHRASES.filter((phrase) => outputFiles[0].text.includes(phrase));
}

test("messages for a developer's mistakes are in a development bundle, and in no production one", async () => {
  expect([await phrasesIn('development'), await phrasesIn('production')]).toEqual([PHRASES, []]);
});
