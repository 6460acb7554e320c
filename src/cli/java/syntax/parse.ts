import { sourceError, type SourceFile } from './declarations.js';
import { withoutModuleImports } from './module-imports.js';
import { outline } from './outline.js';
import { readFile } from './read-file.js';
import type { Node } from './tree.js';

/** The one function of java-parser that is used. */
export type Parser = (text: string, production?: string) => Node;

/** Imports the optional peer, or says how to install it. */
export async function loadParser(): Promise<Parser> {
  try {
    return (await import('java-parser')).parse as unknown as Parser;
  } catch (cause) {
    if ((cause as { code?: string }).code !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new Error('Reading Java sources needs the java-parser package. Run: npm install -D java-parser', { cause });
  }
}

/** The offset that an error of java-parser names. It gives no position for the end of the text. */
function offsetOf(error: unknown, text: string): number {
  const [, line, column] = /line: (\d+), column: (\d+)/.exec((error as Error).message) ?? [];
  if (!line) return text.trimEnd().length;
  return text.split('\n', Number(line) - 1).reduce((sum, { length }) => sum + length + 1, Number(column) - 1);
}

/** The parser stops where a declaration that fits no production starts. The one that gets furthest finds the fault. */
function faultOffset(parse: Parser, text: string, start: number): number {
  const rest = /^[^;{}]*[;{]?/.exec(text.slice(start))![0].replace(/{$/, '{}');
  const reach = ['fieldDeclaration', 'methodDeclaration', 'constructorDeclaration', 'classDeclaration'].map((name) => {
    try {
      parse(rest, name);
      return 0;
    } catch (error) {
      return /Redundant input/.test((error as Error).message) ? 0 : offsetOf(error, rest);
    }
  });
  return start + Math.max(...reach);
}

function describe(rest: string): string {
  const found = /^(?:"|[\p{ID_Continue}$]{1,40}|\S)/u.exec(rest)?.[0];
  if (!found) return 'the end of the file';
  return found === '"' ? 'a literal' : JSON.stringify(found);
}

/** Reads a file's declarations. Inside code blocks only brackets, comments and literals are checked. */
export function parseFile(parse: Parser, path: string, source: string): SourceFile {
  const parsePart = (text: string, firstLine: number, production?: string): Node => {
    try {
      return parse(text, production);
    } catch (error) {
      if (error instanceof RangeError) throw sourceError(path, firstLine, 'this is nested too deeply to be read');
      const offset = production ? offsetOf(error, text) : faultOffset(parse, text, offsetOf(error, text));
      const line = firstLine + text.slice(0, offset).split('\n').length - 1;
      throw sourceError(path, line, `Java syntax error at ${describe(text.slice(offset))}`);
    }
  };
  const outlined = outline(path, source);
  const { text, packages } = withoutModuleImports(outlined.text);
  const root = parsePart(text, 1);
  if (outlined.unmatchedLine) throw sourceError(path, outlined.unmatchedLine, 'this bracket has no partner');
  const file = readFile(path, root, {
    outline: outlined,
    parseAnnotation: (text, line) => parsePart(text, line, 'annotation'),
  });
  // Every other import hides a module's.
  file.wildcards.push(...packages);
  return file;
}
