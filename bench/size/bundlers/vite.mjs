import { resolve } from 'node:path';
import { build } from 'vite';
import { inBench } from '../../locations.mjs';

const outDir = inBench('dist');

export async function bundleWithVite(entry, { alias, external }) {
  const { output } = await build({
    root: inBench(),
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { alias },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      outDir,
      write: false,
      sourcemap: 'hidden',
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external,
        preserveEntrySignatures: 'strict',
        output: { codeSplitting: false, comments: false, entryFileNames: '[name].js' },
      },
    },
  });
  const [{ code, map }] = output;
  return { code, map: JSON.parse(map.toString()), fileOf: (source) => resolve(outDir, source) };
}
