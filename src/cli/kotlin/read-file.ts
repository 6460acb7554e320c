import { basename } from 'node:path';
import { sourceError, type SourceFile } from '../java/syntax/declarations.js';
import { strip } from './literals.js';
import { outline } from './outline.js';
import { child, children, dottedName, faultIn, nameOf, type Node, type Parser } from './parser.js';
import { emptyType, readClass, readStatics } from './read-class.js';
import { readType, TYPE_NODES } from './read-type.js';
import type { KotlinFile, KotlinSettings, Reading } from './reading.js';

const DECLARATION = /^(package_header|import|type_alias|(class|object|function|property)_declaration)$/;

/** Ends the name of the class that holds a file's own constants. No class in a source can have it. */
export const FILE_CLASS = '-Kt';

function lineFinder(text: string): (offset: number) => number {
  const breaks = [...text.matchAll(/\n/g)].map(({ index }) => index);
  return (offset) => {
    let [low, high] = [0, breaks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (breaks[middle]! < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

function assertSound(root: Node, { scope, lineOf }: Reading): void {
  const fault = root.hasError ? faultIn(root) : root.namedChildren.find(({ type }) => !DECLARATION.test(type));
  if (!fault) return;
  const found = /^[\p{L}_][\p{L}\p{N}_]{0,40}|^[^\s"\d]/u.exec(fault.text)?.[0];
  throw sourceError(scope.file.path, lineOf(fault.startIndex), `Kotlin syntax error${found ? ` at "${found}"` : ''}`);
}

function readImports(root: Node, file: SourceFile): void {
  for (const node of children(root, 'import')) {
    const name = dottedName(child(node, 'qualified_identifier')).replace(/\.Companion\b/, '');
    const simple = nameOf(child(node, 'identifier')) || name.slice(name.lastIndexOf('.') + 1);
    if (child(node, '*')) file.wildcards.push(name);
    else file.imports.set(simple, [...(file.imports.get(simple) ?? []), name]);
  }
  file.wildcards.push('kotlin', 'kotlin.annotation', 'kotlin.jvm');
}

function readDeclarations(root: Node, reading: Reading): void {
  const { file, aliases } = reading.result;
  assertSound(root, reading);
  file.packageName = dottedName(child(child(root, 'package_header'), 'qualified_identifier'));
  readImports(root, file);
  for (const node of root.namedChildren) {
    if (/^(class|object)_declaration$/.test(node.type)) file.types.push(readClass(node, reading));
    else if (node.type === 'type_alias')
      aliases.set(nameOf(child(node, 'identifier')), readType(child(node, ...TYPE_NODES)!, reading, true));
  }
  const fields = readStatics(root.namedChildren, reading);
  const name = basename(file.path).replaceAll('.', '_') + FILE_CLASS;
  const declared = { name, line: 1, scope: reading.scope, modifiers: [], annotations: [] };
  if (fields.length > 0) file.types.push({ ...emptyType(declared, 'class'), fields });
}

/** Reads a file's declarations. Inside bodies only brackets, comments and literals are checked. */
export function readKotlinFile(parse: Parser, path: string, source: string, settings: KotlinSettings): KotlinFile {
  const { code, literals } = strip(path, source);
  const outlined = outline(path, code);
  const file: SourceFile = { path, isKotlin: true, packageName: '', imports: new Map(), wildcards: [], types: [] };
  const result = { file, settings, properties: [], positional: [], types: [], aliases: new Map(), untyped: [] };
  const reading = { result, parse, literals, outline: outlined, lineOf: lineFinder(outlined.text), scope: { file } };
  try {
    parse(outlined.parsed, (root) => readDeclarations(root, reading));
  } catch (error) {
    throw error instanceof RangeError ? sourceError(path, 1, 'this is nested too deeply to be read') : error;
  }
  return result;
}
