import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile, errorsIn, root } from '../types/compiler.js';
import { anchorsOf, codeBlocksOf, linksOf } from './markdown.js';

const read = (path) => readFileSync(root + path, 'utf8');
const pagesIn = (folder) => readdirSync(root + folder).flatMap((name) => (name.endsWith('.md') ? [folder + name] : []));
const pages = [...pagesIn(''), ...['docs/', 'docs/guides/', 'docs/reference/'].flatMap(pagesIn)];

/** These two need a set of controls, so test/browser/ui-kits.test.ts compiles them. */
const compiled = pages.filter((page) => !['docs/guides/ui-kits.md', 'docs/guides/fields.md'].includes(page));

const nameOf = ({ code }) => /^\/\/ (\S+\.tsx?)\n/.exec(code)?.[1];

/**
 * Each block is a module in a folder for its page. One that starts with `// name.ts` can be imported as `./name`. Where
 * a page rewrites a file, that is its last version.
 */
const blocks = compiled.flatMap((page) =>
  codeBlocksOf(read(page)).map((block, index, all) => {
    const { language, code, line } = block;
    const isLast = all.findLastIndex((other) => nameOf(other) === nameOf(block)) === index;
    const name = (isLast && nameOf(block)) || `line-${line}.${language}`;
    return { page, line, code, path: `${root}test/docs/${page}/${name}` };
  }),
);

/** The options of a new Vite project, which are looser than the library's own. */
const program = compile(Object.fromEntries(blocks.map(({ path, code }) => [path, code])), {
  module: 'preserve',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  noUncheckedIndexedAccess: false,
  exactOptionalPropertyTypes: false,
});

test('there are blocks to compile, each under a name of its own', () => {
  expect(blocks.length).toBeGreaterThan(0);
  expect(new Set(blocks.map(({ path }) => path)).size).toBe(blocks.length);
});

test.each(compiled)('the code in %s compiles', (page) => {
  const errors = blocks
    .filter((block) => block.page === page)
    .flatMap(({ path, line }) =>
      errorsIn(program, path).map((error) => `${page}:${line + error.line} ${error.message}`),
    );
  expect(errors).toEqual([]);
});

test.each(pages)('the relative links in %s lead to files and headings', (page) => {
  const broken = linksOf(read(page)).filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? posix.join(posix.dirname(page), decodeURI(file)) : page;
    if (!existsSync(root + target)) return true;
    return anchor && target.endsWith('.md') && !anchorsOf(read(target)).includes(anchor);
  });
  expect(broken).toEqual([]);
});

test('the index lists every page', () => {
  const listed = linksOf(read('docs/README.md')).map((link) => `docs/${link}`);
  expect(listed.sort()).toEqual(pages.filter((page) => /^docs\/(?!README)/.test(page)).sort());
});

describe('docs/reference/api.md', () => {
  const entries = Object.entries(JSON.parse(read('package.json')).exports)
    .filter(([name, target]) => target.default && !name.includes('*'))
    .map(([name, target]) => [
      posix.join('bound-form', name),
      root + target.default.replace(/^.\/dist(.*)js$/, 'src$1ts'),
    ]);
  const library = compile(Object.fromEntries(entries.map(([, path]) => [path, readFileSync(path, 'utf8')])));
  const sections = read('docs/reference/api.md').split(/^## /m);
  const namesUnder = (entry) => {
    const section = sections.find((each) => each.startsWith(`\`${entry}\``)) ?? '';
    const firstCells = section.match(/^\|[^|]+/gm) ?? [];
    return [...firstCells.join().matchAll(/`(\w+)/g)].map(([, name]) => name).sort();
  };

  test.each(entries)('lists exactly the exports of %s', (entry, path) => {
    const checker = library.getTypeChecker();
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(library.getSourceFile(path)));
    expect(namesUnder(entry)).toEqual(exported.map(({ name }) => name).sort());
  });

  test('lists exactly the locales', () => {
    const tags = readdirSync(`${root}src/messages/locales`).map((file) => posix.basename(file, '.ts'));
    expect(namesUnder('bound-form/locales/<tag>')).toEqual(tags.sort());
  });
});
