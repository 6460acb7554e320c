import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { onFile, readText } from './read-text.js';
import { BUILD_FILES } from './server/build-files.js';
import { SETTINGS_FILE } from './server/settings-files.js';

/** `unread` files are sources in other languages of the JVM. */
type Kind = 'sources' | 'bundles' | 'documents' | 'settings' | 'builds' | 'unread';

/** The files by kind, each once. */
export interface Inputs extends Readonly<Record<Kind, string[]>> {
  /** Those that the command line names one by one. */
  readonly named: ReadonlySet<string>;
}

const KINDS = new Map<string, Kind>([
  ['.java', 'sources'],
  ['.kt', 'sources'],
  ['.properties', 'bundles'],
  ['.json', 'documents'],
  ['.yaml', 'documents'],
  ['.yml', 'documents'],
]);

const BUNDLE = /^(ValidationMessages|messages)(_[\w#-]+)?\.properties$/;

function kindOf(path: string): Kind | undefined {
  if (SETTINGS_FILE.test(basename(path))) return 'settings';
  if (BUILD_FILES.includes(basename(path))) return 'builds';
  return /\.(scala|groovy|clj)$/i.test(path) ? 'unread' : KINDS.get(extname(path).toLowerCase());
}

/** Other `.properties` and YAML files in a project may hold passwords. */
const isWantedInFolder = (name: string): boolean =>
  BUNDLE.test(name) || ['sources', 'settings', 'unread'].includes(kindOf(name) ?? '');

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
    return isWantedInFolder(name) && !name.startsWith('.') ? [path] : [];
  });
}

/** An API's description may happen to be called `application.yaml`. */
const isDocument = (path: string): boolean =>
  /\.ya?ml$/i.test(path) &&
  kindOf(path) === 'settings' &&
  /^(?:(?:openapi|swagger): *["']?\d|\$schema:|models:)/m.test(readText(path, () => {}));

function expand(input: string): string[] {
  if (/^[a-z][\w+.-]+:\/\//i.test(input))
    throw new Error(`${input} is not fetched. Save it to a file, and name that file.`);
  if (!onFile('read', input, () => statSync(input)).isDirectory()) return [input];
  const found = filesIn(input, new Set());
  if (found.length > 0) return found;
  throw new Error(
    `${input} holds no Java or Kotlin sources and no message bundles. Name OpenAPI, schema and rules files one by one.`,
  );
}

/** Sorts the files, and those in the folders, by kind. Their order does not depend on that of the arguments. */
export function findInputs(inputs: readonly string[]): Inputs {
  const named = new Set(inputs);
  const found: Inputs = { sources: [], bundles: [], documents: [], settings: [], builds: [], unread: [], named };
  const seen = new Set<string>();
  for (const path of inputs.flatMap(expand).sort()) {
    const kind = named.has(path) && isDocument(path) ? 'documents' : kindOf(path);
    if (!kind) throw new Error(`${path} is not a folder, or a file that ends in ${[...KINDS.keys()].join(', ')}.`);
    const real = onFile('read', path, () => realpathSync(path));
    if (!seen.has(real)) found[kind].push(path);
    seen.add(real);
  }
  return found;
}
