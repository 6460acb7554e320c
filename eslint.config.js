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
  ['union', 'logic'],
  ['messages'],
  ['validation'],
  ['domain'],
  ['binding'],
  ['react', 'server', 'rules', 'decorators'],
  ['inspector', 'cli'],
];

/** So does a concern of the form engine. */
const concerns = ['tree', 'inputs', 'values', 'checks', 'display', 'transaction', 'operations', 'controller'];

/** The part of a node and of a form that is named after a concern is written by that concern alone. */
function writeRules(concern) {
  const others = concerns.filter((name) => name !== concern).join('|');
  const isPart = (path) => `:matches([${path}.name=/^(${others})$/], [${path}.property.name=/^(${others})$/])`;
  const ofTree = /^(key|property|children|named|rowKey|rowCount|isRemoved|staleChildren|isAllStale)$/;
  const selectors = [
    `AssignmentExpression${isPart('left.object')}`,
    `UpdateExpression${isPart('argument.object')}`,
    `CallExpression[callee.property.name='assign']${isPart('arguments.0')}`,
    ...(concern === 'tree' ? [] : [`AssignmentExpression[left.property.name=${ofTree}]`]),
  ];
  const message = 'This state belongs to another concern. Call a function of that one; see docs/architecture.md.';
  return selectors.map((selector) => ({ selector, message }));
}

const concernRules = (patterns) =>
  [...concerns, 'snapshots', 'autosave'].map((concern, index) => {
    const later = [...concerns.slice(index + 1), 'snapshots', 'autosave'].join('|');
    const upwards = {
      regex: `^\\.\\./(${later})/`,
      message: `"${concern}" may import only from the concerns before it.`,
    };
    const isBuiltOnAll = index >= concerns.length - 1;
    return {
      files: [`src/binding/${concern}/**`],
      rules: {
        'no-restricted-imports': ['error', { patterns: isBuiltOnAll ? patterns : [...patterns, upwards] }],
        'no-restricted-syntax': ['error', ...writeRules(concern)],
      },
    };
  });

const layerRules = layers.flatMap((row, index) =>
  row.flatMap((folder) => {
    const barred = layers.slice(index).flatMap((names) => names.filter((name) => name !== folder));
    const patterns = [
      {
        regex: `^(\\.\\./)+((${barred.join('|')})/|index\\.js$)|^bound-form`,
        message: `"${folder}" may import only from the folders above it in docs/architecture.md.`,
      },
    ];
    if (folder !== 'cli') patterns.push({ regex: '^node:', message: 'Only "cli" runs on Node.' });
    if (!['react', 'inspector'].includes(folder)) patterns.push({ regex: '^react', message: 'The core has no React.' });
    else patterns.push({ regex: 'binding/(?!(controller/)?index\\.js$)', message: 'Use binding/controller/index.js.' });
    const rule = { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
    return folder === 'binding' ? [rule, ...concernRules(patterns)] : rule;
  }),
);

export default defineConfig(
  globalIgnores(['**/dist', 'test/data', '.released-*']),
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.{js,jsx,mjs}'], rules: { 'no-undef': 'off' } },
  { files: ['test/package/commonjs/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { rules: { 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['{src,demo,kits}/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['{src,demo,kits}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  // The components hand refs on to elements, which this rule takes for reading them.
  { files: ['src/react/**'], rules: { 'react-hooks/refs': 'off' } },
  layerRules,
);
