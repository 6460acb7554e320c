import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { inBench } from '../../locations.mjs';

const configuration = (entry, folder, { alias, external }) => ({
  mode: 'production',
  context: inBench(),
  entry,
  target: ['web', 'es2022'],
  devtool: 'hidden-source-map',
  experiments: { outputModule: true },
  output: {
    path: folder,
    filename: 'bundle.js',
    library: { type: 'module' },
    asyncChunks: false,
    devtoolModuleFilenameTemplate: '[absolute-resource-path]',
  },
  externals: [external],
  externalsType: 'module',
  resolve: { extensionAlias: { '.js': ['.js', '.ts', '.tsx'] }, tsconfig: false },
  module: { rules: [{ test: /\.(jsx|tsx?)$/, loader: inBench('size/bundlers/webpack-loader.mjs') }] },
  plugins: alias.map(
    ({ find, replacement }) =>
      new webpack.NormalModuleReplacementPlugin(find, (found) => {
        found.request = found.request.replace(find, replacement);
      }),
  ),
});

export async function bundleWithWebpack(entry, imports) {
  const folder = mkdtempSync(join(tmpdir(), 'size-'));
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  try {
    const stats = await promisify(webpack)(configuration(entry, folder, imports));
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    return { code: read('bundle.js'), map: JSON.parse(read('bundle.js.map')), fileOf: (source) => source };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
