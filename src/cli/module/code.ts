/** Source text, or a bracketed list of it that breaks over lines when it is too long for one. */
export type Code =
  | string
  | { readonly open: string; readonly items: readonly Code[]; readonly close: string; readonly broken?: boolean };

const WIDTH = 120;

/** Also what would be invisible, or would reorder the code around it. */
const UNSAFE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

const escapeUnits = (text: string): string =>
  Array.from({ length: text.length }, (_, at) => `\\u${text.charCodeAt(at).toString(16).padStart(4, '0')}`).join('');

/** A string literal. All text from an input reaches the module through this, `comment` or an identifier. */
export function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`).replaceAll('\n', '\\n');
  return mark + escaped.replace(UNSAFE, escapeUnits).replace(/<(?=\/script|!--)/gi, escapeUnits) + mark;
}

export const comment = (text: string): string =>
  `// ${text.replace(UNSAFE, escapeUnits).replace(/<(?=\/script|!--)/gi, escapeUnits)}`;

/** A property's name in an object or a type. A bare `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return "['__proto__']";
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

export const prefixed = (prefix: string, code: Code): Code =>
  typeof code === 'string' ? prefix + code : { ...code, open: prefix + code.open };

export const suffixed = (code: Code, suffix: string): Code =>
  typeof code === 'string' ? code + suffix : { ...code, close: code.close + suffix };

export const call = (name: string, ...items: Code[]): Code => ({ open: `${name}(`, items, close: ')' });

export const array = (items: readonly Code[]): Code => ({ open: '[', items, close: ']' });

export function object(entries: readonly (readonly [string, Code])[], broken = false): Code {
  const items = entries.map(([name, code]) =>
    code === name && propertyKey(name) === name ? name : prefixed(`${propertyKey(name)}: `, code),
  );
  return { open: '{', items, close: '}', broken };
}

/** A JSON value, or a bigint. */
export function literal(value: unknown): Code {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return array(value.map(literal));
  if (typeof value !== 'object' || !value) return String(value);
  return object(Object.entries(value).map(([name, entry]) => [name, literal(entry)]));
}

function flat(code: Code): string {
  if (typeof code === 'string') return code;
  const space = code.open.endsWith('{') && code.items.length > 0 ? ' ' : '';
  return code.open + space + code.items.map(flat).join(', ') + space + code.close;
}

const mustBreak = (code: Code): boolean =>
  typeof code !== 'string' && code.items.length > 0 && (!!code.broken || code.items.some(mustBreak));

export function print(code: Code, indent = ''): string {
  if (typeof code === 'string' || code.items.length === 0) return indent + flat(code);
  const line = indent + flat(code);
  if (line.length < WIDTH && !mustBreak(code)) return line;
  return [indent + code.open, ...code.items.map((item) => `${print(item, `${indent}  `)},`), indent + code.close].join(
    '\n',
  );
}
