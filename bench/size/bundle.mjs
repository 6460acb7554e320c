import { SourceMap } from 'node:module';
import { relative, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { builtPackage, inProject } from '../locations.mjs';

const outDir = inProject('bench/dist');
const moduleId = (path) => relative(inProject(), resolve(outDir, path)).replaceAll('\\', '/');

/** Gives each byte of minified code to the module that the source map names for it. */
function bytesPerModule({ code, map, modules }) {
  const rendered = Object.keys(modules).filter((path) => modules[path].renderedLength > 0);
  const bytes = new Map(rendered.map((path) => [moduleId(path), 0]));
  const origins = new SourceMap(JSON.parse(map.toString()));
  const ids = new Map(map.sources.map((source) => [source, moduleId(source)]));
  code.split('\n').forEach((text, line) => {
    let column = 0;
    for (const character of text) {
      const id = ids.get(origins.findEntry(line, column).originalSource) ?? '(bundler)';
      bytes.set(id, (bytes.get(id) ?? 0) + Buffer.byteLength(character));
      column += character.length;
    }
  });
  return [...bytes].map(([id, minified]) => ({ id, minified })).sort((a, b) => b.minified - a.minified);
}

/** Builds one entry as a production application would, with everything but React, and weighs it. */
export async function weighBundle(entry, alias = builtPackage) {
  const { output } = await build({
    root: inProject('bench'),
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
        external: [/^react(-dom)?($|\/)/],
        preserveEntrySignatures: 'strict',
        output: { codeSplitting: false, comments: false, entryFileNames: '[name].js' },
      },
    },
  });
  const [chunk] = output;
  return {
    minified: Buffer.byteLength(chunk.code),
    gzipped: gzipSync(chunk.code, { level: 9 }).length,
    modules: bytesPerModule(chunk),
  };
}
