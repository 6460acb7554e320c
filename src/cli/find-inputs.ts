import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { onFile } from './read-text.js';

/** The files to read, each once. */
export interface Inputs {
  readonly java: string[];
  readonly bundles: string[];
  readonly documents: string[];
}

const KINDS = new Map<string, keyof Inputs>([
  ['.java', 'java'],
  ['.properties', 'bundles'],
  ['.json', 'documents'],
  ['.yaml', 'documents'],
  ['.yml', 'documents'],
]);

/** Other `.properties` and YAML files in a project are settings, which may hold passwords. */
const WANTED_IN_FOLDER = /\.java$|^(ValidationMessages|messages)(_\w+)?\.properties$/;

/** `build` and `test` are also names of Java packages, so what stands beside a folder decides. */
function isSkipped(folder: string, siblings: readonly string[]): boolean {
  const name = basename(folder);
  if (name.startsWith('.') || name === 'node_modules') return true;
  if (basename(dirname(folder)) === 'src' && siblings.includes('main')) return /^(it|test.*|.+Test)$/.test(name);
  return (
    /^(target|build|bin|out)$/.test(name) && siblings.some((other) => /^(pom\.xml|build\.gradle(\.kts)?)$/.test(other))
  );
}

function filesIn(folder: string, visited: Set<string>): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  const names = onFile('read', folder, () => readdirSync(folder)).sort();
  return names.flatMap((name) => {
    const path = join(folder, name);
    const isFolder = onFile('read', path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory();
    if (isFolder) return isSkipped(path, names) ? [] : filesIn(path, visited);
    // macOS leaves a `._Name.java` beside each file on a foreign disk.
    return WANTED_IN_FOLDER.test(name) && !name.startsWith('.') ? [path] : [];
  });
}

function expand(input: string): string[] {
  if (/^[a-z][\w+.-]+:\/\//i.test(input))
    throw new Error(`${input} is not fetched. Save it to a file, and name that file.`);
  if (!onFile('read', input, () => statSync(input)).isDirectory()) return [input];
  const found = filesIn(input, new Set());
  if (found.length > 0) return found;
  throw new Error(
    `${input} holds no Java sources or message bundles. Name OpenAPI, schema and rules files one by one.`,
  );
}

/** Sorts the files, and those in the folders, by kind. Their order does not depend on that of the arguments. */
export function findInputs(inputs: readonly string[]): Inputs {
  const found: Inputs = { java: [], bundles: [], documents: [] };
  const seen = new Set<string>();
  for (const path of inputs.flatMap(expand).sort()) {
    const kind = KINDS.get(extname(path).toLowerCase());
    if (!kind) throw new Error(`${path} is not a folder, or a file that ends in ${[...KINDS.keys()].join(', ')}.`);
    if (/^(application|bootstrap)(-.+)?\.properties$/i.test(basename(path))) {
      throw new Error(`${path} holds a server's settings, which must not reach a browser. Name only message bundles.`);
    }
    const real = onFile('read', path, () => realpathSync(path));
    if (!seen.has(real)) found[kind].push(path);
    seen.add(real);
  }
  return found;
}
