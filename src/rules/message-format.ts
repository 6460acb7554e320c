import { javaText, localDigits } from './java-text.js';

function malformed(pattern: string): never {
  throw new SyntaxError(`"${pattern}" is not a MessageFormat.`);
}

/** `DecimalFormat` patterns such as `#,##0.00`, with any text around the digits. */
function formatNumber(value: number | bigint | string, style: string, locale: string): string {
  const named: Record<string, string> = { '': '#,##0.###', integer: '#,##0', currency: '#,##0.00' };
  const name = style.trim().toLowerCase();
  if (name === 'percent') return new Intl.NumberFormat(locale, { style: 'percent' }).format(Number(value));
  const pattern = Object.hasOwn(named, name) ? named[name]! : style;
  const [, before, whole, fraction = '', after] = /^([^#0,.]*)([#0,]*)(?:\.([#0]*))?([^;]*)/.exec(pattern)!;
  const zeros = (digits: string): number => digits.split('0').length - 1;
  const text = localDigits(pattern.includes('%') ? Number(value) * 100 : value, locale, {
    signDisplay: 'never',
    roundingMode: 'halfEven',
    useGrouping: whole!.includes(','),
    minimumIntegerDigits: zeros(whole!) || 1,
    minimumFractionDigits: zeros(fraction),
    maximumFractionDigits: fraction.length,
  });
  return (Number(value) < 0 ? '-' : '') + unquote(before!) + text + unquote(after!);
}

/** `''` is an apostrophe, and a single one only starts or ends a quotation. */
function unquote(text: string): string {
  return text.replace(/'('?)/g, '$1');
}

/** `ChoiceFormat`: the last choice whose limit the value reaches, or else the first. */
function choose(value: number, style: string): string {
  let chosen: string | undefined;
  for (const choice of style.match(/(?:'[^']*'|[^|])+/g) ?? []) {
    const [, limit, sign, text] = /^([^#<≤]+)([#<≤])([^]*)/.exec(choice) ?? malformed(style);
    const bound = Number(limit!.replace('∞', 'Infinity'));
    if (chosen === undefined || (sign === '<' ? value > bound : value >= bound)) chosen = unquote(text!);
  }
  return chosen ?? malformed(style);
}

function formatArgument(source: string, values: readonly unknown[], locale: string): string {
  const [, index, type = '', style = ''] = /^(\d+)(?:,([^,]*)(?:,([^]*))?)?$/.exec(source) ?? malformed(source);
  const kind = type.trim().toLowerCase();
  if (!['', 'number', 'choice', 'date', 'time'].includes(kind)) malformed(source);
  if (+index! >= values.length) return `{${index}}`;
  const value = values[+index!];
  if (typeof value !== 'number' && typeof value !== 'bigint') return javaText(value);
  if (kind !== 'choice') return formatNumber(value, style, locale);
  const text = choose(Number(value), style);
  return text.includes('{') ? formatMessage(text, values, locale) : text;
}

/** `java.text.MessageFormat`: `{0}`, `{1,number,#}`, `{1,choice,1#one|1<many}` and quoting. It throws on `{min}`. */
export function formatMessage(pattern: string, values: readonly unknown[], locale: string): string {
  let result = '';
  let argument = '';
  let depth = 0;
  let quoted = false;
  for (const [token] of pattern.matchAll(/''|[^]/g)) {
    if (token === "'") quoted = !quoted;
    const step = quoted ? 0 : token === '{' ? 1 : token === '}' && depth ? -1 : 0;
    if (depth || step) argument += token;
    else result += unquote(token);
    depth += step;
    if (step && !depth) {
      result += formatArgument(argument.slice(1, -1), values, locale);
      argument = '';
    }
  }
  return depth ? malformed(pattern) : result;
}
