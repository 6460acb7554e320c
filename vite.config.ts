import { readdirSync } from 'node:fs';
import { defineConfig } from 'vite';

const locales = readdirSync('src/messages/locales');
const entries = [
  'index.ts',
  'react/index.ts',
  'rules/index.ts',
  'decorators/index.ts',
  'inspector/index.ts',
  'cli/main.ts',
  ...locales.map((file) => `messages/locales/${file}`),
];

export default defineConfig({
  build: {
    target: 'es2022',
    minify: false,
    lib: { entry: entries.map((file) => `src/${file}`), formats: ['es'] },
    rolldownOptions: {
      external: (id) => !/^[./\0]|^[A-Z]:|^src\//.test(id),
      // The package test asserts that 'use client' is kept.
      onwarn: (warning, warn) => void (warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning)),
      // One output file per module keeps 'use client' and lets an application drop whole files.
      output: { preserveModules: true, preserveModulesRoot: 'src', entryFileNames: '[name].js' },
    },
  },
});
