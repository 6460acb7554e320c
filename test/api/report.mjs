// Checks that report.md lists the public API as it is now. With --write, it updates the file.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { entryPoints } from '../../entry-points.js';

const REPORT = 'test/api/report.md';
const TYPES = resolve('node_modules/.cache/api-report');

rmSync(TYPES, { recursive: true, force: true });
const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--outDir', TYPES, '--noCheck'];
execFileSync(process.execPath, tsc, { stdio: 'inherit' });

const entries = entryPoints.map(({ name, module }) => [name, `${TYPES}/${module}.d.ts`]);
const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.Preserve, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const byName = ([a], [b]) =>
  a.toLowerCase() < b.toLowerCase() || (a.toLowerCase() === b.toLowerCase() && a < b) ? -1 : 1;

/** The top-level statements that declare a symbol in this package. */
const statementsOf = (symbol) =>
  (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(({ parent }) => parent && ts.isSourceFile(parent) && resolve(parent.fileName).startsWith(TYPES));

function signatureOf(name, symbol) {
  const texts = statementsOf(symbol).map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.parent));
  const text = texts.join('\n').replace(/^(export )?(default )?(declare )?|import\("\.[^"]*"\)\./gm, '');
  return name === symbol.name ? text : `// Exported as ${name}\n${text}`;
}

const exported = entries.map(([path, file]) => {
  const source = program.getSourceFile(file);
  if (!source) throw new Error(`package.json exports ${path}, which has no source.`);
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(source));
  return [`\`${path}\``, symbols.map((symbol) => [symbol.name, original(symbol)])];
});

// A change to a type that a signature names is a change to the API too.
const reached = new Set(exported.flatMap(([, symbols]) => symbols.map(([, symbol]) => symbol)));
const { size } = reached;
function follow(node) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  if (symbol && statementsOf(original(symbol)).length) reached.add(original(symbol));
  ts.forEachChild(node, follow);
}
for (const symbol of reached) statementsOf(symbol).forEach(follow);
const hidden = [...reached].slice(size).map((symbol) => [symbol.name, symbol]);

const sections = [...exported, ['Named in signatures, and not exported', hidden]].map(([title, symbols]) => {
  const signatures = symbols.sort(byName).map(([name, symbol]) => signatureOf(name, symbol));
  return `## ${title}\n\n\`\`\`ts\n${signatures.join('\n\n')}\n\`\`\``;
});
const head =
  '# API report\n\nEvery export of every entry point. `npm run api` writes this file, and CI fails when it is out of date.';
const report = await format([head, ...sections].join('\n\n'), { ...(await resolveConfig(REPORT)), parser: 'markdown' });

if (process.argv.includes('--write')) writeFileSync(REPORT, report);
else if (readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n') !== report) {
  writeFileSync(`${TYPES}/report.md`, report);
  spawnSync('git', ['--no-pager', 'diff', '--no-index', REPORT, `${TYPES}/report.md`], { stdio: 'inherit' });
  console.error('The public API has changed. If that is meant, run `npm run api` and commit the report.');
  process.exit(1);
}
console.log(`${REPORT} is current: ${size} exports in ${entries.length} entry points.`);
