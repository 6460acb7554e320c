import { SourceMap } from 'node:module';
import { isAbsolute, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { builtPackage, inProject } from '../locations.mjs';
import { bundleWithEsbuild } from './bundlers/esbuild.mjs';
import { bundleWithVite } from './bundlers/vite.mjs';
import { bundleWithWebpack } from './bundlers/webpack.mjs';

/** Each gives minified `code`, its source `map`, and `fileOf`, which finds the file of one of the map's sources. */
const BUNDLERS = { Vite: bundleWithVite, esbuild: bundleWithEsbuild, webpack: bundleWithWebpack };

export const BUNDLER_NAMES = Object.keys(BUNDLERS);

const REACT = /^react(-dom)?($|\/)/;
const GLUE = '(bundler)';

const moduleId = (file) => (isAbsolute(file) ? relative(inProject(), file).replaceAll('\\', '/') : GLUE);

/** Gives each byte of minified code to the module that the source map names for it. */
function bytesPerModule({ code, map, fileOf }) {
  const bytes = new Map();
  const origins = new SourceMap(map);
  const ids = new Map(map.sources.map((source) => [source, moduleId(fileOf(source))]));
  code.split('\n').forEach((text, line) => {
    let column = 0;
    for (const character of text) {
      const id = ids.get(origins.findEntry(line, column).originalSource) ?? GLUE;
      bytes.set(id, (bytes.get(id) ?? 0) + Buffer.byteLength(character));
      column += character.length;
    }
  });
  return [...bytes].map(([id, minified]) => ({ id, minified })).sort((a, b) => b.minified - a.minified);
}

/** Builds one entry as a production application would, with everything but React, and weighs it. */
export async function weighBundle(entry, bundler, alias = builtPackage) {
  const built = await BUNDLERS[bundler](entry, { alias, external: REACT });
  return {
    bundler,
    minified: Buffer.byteLength(built.code),
    gzipped: gzipSync(built.code, { level: 9 }).length,
    modules: bytesPerModule(built),
  };
}

/** The entry's weight with each bundler. */
export async function weighWithEachBundler(entry, alias) {
  const bundles = [];
  for (const bundler of BUNDLER_NAMES) bundles.push(await weighBundle(entry, bundler, alias));
  return bundles;
}
