import { isSecretName } from '../model/secret-name.js';
import { MASK } from './secrets.js';

const MAX_TEXT = 200;
const MAX_ITEMS = 10;
const MAX_DEPTH = 3;

const cut = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text);

function classOf(value: object): string {
  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name;
  return !name || name === 'Object' || name === 'Array' ? '' : `${name} `;
}

function joined<T>(items: readonly T[], show: (item: T) => string): string {
  return [...items.slice(0, MAX_ITEMS).map(show), ...(items.length > MAX_ITEMS ? ['…'] : [])].join(', ');
}

/** An object or collection without its content. */
export function showOutline(value: unknown): string {
  if (typeof value !== 'object' || !value) return showValue(value);
  const size = Array.isArray(value) ? value.length : value instanceof Set ? value.size : undefined;
  return classOf(value) + (size === undefined ? '{…}' : `[${size} ${size === 1 ? 'item' : 'items'}]`);
}

/** A value as code would write it, so that `'17'` and `17` differ. Properties named like secrets are masked. */
export function showValue(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(cut(value));
  if (typeof value === 'bigint') return `${cut(`${value}`)}n`;
  if (typeof value === 'function') return 'function';
  if (typeof value !== 'object' || !value) return String(value);
  if (value instanceof Date) return `Date ${value.toJSON() ?? 'invalid'}`;
  if (value instanceof RegExp) return cut(`${value}`);
  if (value instanceof File) return `File ${showValue(value.name)} (${value.size} B)`;
  if (depth >= MAX_DEPTH || ArrayBuffer.isView(value)) return showOutline(value);
  if (Array.isArray(value) || value instanceof Set) {
    return `${classOf(value)}[${joined([...value], (item) => showValue(item, depth + 1))}]`;
  }
  const entries: [unknown, () => unknown][] =
    value instanceof Map
      ? [...value].map(([key, item]) => [key, () => item])
      : Object.keys(value).map((key) => [key, () => value[key as never]]);
  const content = joined(entries, ([key, get]) => {
    const name = typeof key === 'string' ? cut(key) : showValue(key, depth + 1);
    try {
      return `${name}: ${isSecretName(name) ? MASK : showValue(get(), depth + 1)}`;
    } catch {
      return `${name}: (throws)`;
    }
  });
  return `${classOf(value)}{${content && ` ${content} `}}`;
}
