import { isPlain, read, type Key } from '../../model/objects.js';
import { shown } from '../rules-error.js';
import type { RuleSource } from '../rules-format.js';

/** A parsed document. The command adds what only a file on disk has. */
export interface SchemaFile {
  readonly root: unknown;
  /** Names a schema that is the whole document and has no title. */
  readonly name?: string;
  readonly locate?: (keys: readonly Key[]) => RuleSource;
  /** A number or boolean as it stands in the file, such as `1.10`. */
  readonly spelling?: (keys: readonly Key[]) => string | undefined;
  /** Reads the file that a relative `$ref` names. */
  readonly open?: (path: string) => SchemaFile;
}

/** A value in a document, and the way to it. */
export interface SchemaNode {
  readonly value: unknown;
  readonly file: SchemaFile;
  readonly keys: readonly Key[];
}

export const rootOf = (file: SchemaFile): SchemaNode => ({ value: file.root, file, keys: [] });

export function child(node: SchemaNode, ...keys: Key[]): SchemaNode {
  return { value: keys.reduce(read, node.value), file: node.file, keys: [...node.keys, ...keys] };
}

/** One keyword of a schema. */
export const keyword = (node: SchemaNode, name: string): unknown => read(node.value, name);

export const anyHas = (parts: readonly SchemaNode[], ...names: string[]): boolean =>
  parts.some((part) => names.some((name) => keyword(part, name) !== undefined));

export const lastKey = (node: SchemaNode): string => String(node.keys.at(-1));

/** A scalar as text. YAML reads an unquoted `01` as a number, also where the schema wants text. */
export const textOf = ({ value, file, keys }: SchemaNode): string =>
  typeof value === 'string' ? value : (file.spelling?.(keys) ?? String(value));

export function fail(node: SchemaNode, cause: string): never {
  const source = node.file.locate?.(node.keys);
  const pointer = ['#', ...node.keys.slice(0, 20)].join('/');
  throw new Error(`${source ? `${source.file}:${source.line}: ` : ''}${pointer}: ${cause}`);
}

/** The members of a keyword that holds a list, or an object. */
export function members(node: SchemaNode, name: string, holds: 'a list' | 'an object'): SchemaNode[] {
  if (keyword(node, name) == null) return [];
  const holder = child(node, name);
  if (holds === 'a list' ? !Array.isArray(holder.value) : !isPlain(holder.value)) {
    fail(holder, `must be ${holds}, not ${shown(holder.value)}`);
  }
  return Object.keys(holder.value as object).map((key) => child(holder, key));
}
