import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { entryPoints } from './entry-points.js';

const sources = entryPoints.map(({ module }) => `src/${module}.ts`);

const build = (format: 'es' | 'cjs', entry: string[], outDir: string): UserConfig['build'] => ({
  target: 'es2022',
  minify: false,
  reportCompressedSize: false,
  outDir,
  lib: { entry, formats: [format] },
  rolldownOptions: {
    external: (id) => !/^[./\0]|^[A-Z]:|^src\//.test(id),
    // The package test asserts that 'use client' is kept.
    onwarn: (warning, warn) => void (warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning)),
    output: {
      // One output file per module keeps 'use client' and lets an application drop whole files.
      preserveModules: true,
      preserveModulesRoot: 'src',
      entryFileNames: '[name].js',
      exports: 'named',
      // Outside strict mode, CommonJS would ignore a write to a frozen object.
      strict: format === 'cjs',
    },
  },
});

/** Node and TypeScript take a file's format from the nearest package.json, so the same declarations serve twice. */
const commonJsFolder: Plugin = {
  name: 'commonjs-folder',
  writeBundle() {
    writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
    for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
      if (file.endsWith('.d.ts') && !/^(cli|cjs)\b/.test(file)) cpSync(`dist/${file}`, `dist/cjs/${file}`);
    }
  },
};

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  ...(mode === 'commonjs'
    ? { build: build('cjs', sources, 'dist/cjs'), plugins: [commonJsFolder] }
    : { build: build('es', [...sources, 'src/cli/main.ts'], 'dist') }),
}));
