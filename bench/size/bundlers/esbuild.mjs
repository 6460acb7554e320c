import { resolve } from 'node:path';
import { build } from 'esbuild';
import { inBench } from '../../locations.mjs';

const outdir = inBench('dist');

/** Resolves the replacement in turn, since esbuild reads `sideEffects` only for a path that it has found itself. */
const resolver = ({ alias, external }) => ({
  name: 'resolver',
  setup({ onResolve, resolve }) {
    onResolve({ filter: external }, () => ({ external: true }));
    for (const { find, replacement } of alias) {
      onResolve({ filter: find }, ({ path, kind, resolveDir }) =>
        resolve(path.replace(find, replacement), { kind, resolveDir }),
      );
    }
  },
});

export async function bundleWithEsbuild(entry, imports) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    outdir,
    write: false,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    jsx: 'automatic',
    sourcemap: 'external',
    legalComments: 'none',
    logLevel: 'silent',
    // The project's own tsconfig.json would lead the package's name to the sources.
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [resolver(imports)],
  });
  const text = (ending) => outputFiles.find(({ path }) => path.endsWith(ending)).text;
  return { code: text('.js'), map: JSON.parse(text('.map')), fileOf: (source) => resolve(outdir, source) };
}
