import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

/** A folder of `src` imports only from the rows above its own. */
const layers = [
  ['conversion'],
  ['model'],
  ['registry'],
  ['constraints'],
  ['union'],
  ['messages'],
  ['validation'],
  ['domain'],
  ['binding'],
  ['react', 'server', 'rules', 'decorators'],
  ['inspector', 'cli'],
];

const layerRules = layers.flatMap((row, index) =>
  row.map((folder) => {
    const barred = layers.slice(index).flatMap((names) => names.filter((name) => name !== folder));
    const patterns = [
      {
        regex: `^(\\.\\./)+((${barred.join('|')})/|index\\.js$)|^bound-form`,
        message: `"${folder}" may import only from the folders above it in docs/architecture.md.`,
      },
    ];
    if (folder !== 'cli') patterns.push({ regex: '^node:', message: 'Only "cli" runs on Node.' });
    if (!['react', 'inspector'].includes(folder)) patterns.push({ regex: '^react', message: 'The core has no React.' });
    return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
  }),
);

export default defineConfig(
  globalIgnores(['**/dist', 'test/data', '.released-*']),
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.{js,jsx,mjs}'], rules: { 'no-undef': 'off' } },
  { files: ['test/package/commonjs/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['{src,demo}/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['{src,demo}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  // The components hand refs on to elements, which this rule takes for reading them.
  { files: ['src/react/**'], rules: { 'react-hooks/refs': 'off' } },
  layerRules,
);
