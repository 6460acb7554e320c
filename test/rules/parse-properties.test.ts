import { parseProperties } from 'bound-form/rules';
import { expect, test } from 'vitest';

test.each([
  ['a=1\nb:2\nc 3\n d \t= : 4 ', { a: '1', b: '2', c: '3', d: ': 4 ' }],
  ['# x\\\na=1\n  ! y\n\nb=#2', { a: '1', b: '#2' }],
  ['a=one \\\r\n   two\\\r  # three', { a: 'one two# three' }],
  ['a=1\\\\\nb=2\\', { a: '1\\', b: '2' }],
  ['a=1\\\n\nb', { a: '1', b: '' }],
  ['a\\ b\\=c=\\ \\q\\t\\n\\u00e9\\ud83d\\ude00', { 'a b=c': ' q\t\né😀' }],
  ['a=\\u00\\\n  e9', { a: 'é' }],
  ['a=1\na=2', { a: '2' }],
  ["a=it''s {0}\u2028", { a: "it''s {0}\u2028" }],
  ['\ufeffa=1', { a: '1' }],
  ['', {}],
])('reads %j', (text, bundle) => expect(parseProperties(text)).toEqual(bundle));

const text = 'größe=für\r\nb=é\r\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['Latin-1', Buffer.from(text, 'latin1')],
  ['UTF-16LE', utf16(`\ufeff${text}`)],
  ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE without a mark', utf16(text)],
  ['UTF-16BE without a mark', utf16(text).swap16()],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
])('reads %s', (_, bytes) => expect(parseProperties(bytes)).toEqual({ größe: 'für', b: 'é' }));

test('reads the euro sign and the quotes of a file saved on Windows', () => {
  expect(parseProperties(Buffer.from('a=\x80 \x92\x9f', 'latin1'))).toEqual({ a: '€ ’Ÿ' });
});

test('reads Latin-1 that happens to hold a UTF-8 sequence', () => {
  expect(parseProperties(Buffer.from('a=«\xa0été\xa0»', 'latin1'))).toEqual({ a: '«\xa0été\xa0»' });
});

test('__proto__ is an ordinary key', () => {
  expect(Object.entries(parseProperties('__proto__=x'))).toEqual([['__proto__', 'x']]);
});

test.each([
  ['a=1\n\nb=C:\\users', 'Line 3: "\\users" needs four hex digits'],
  [Uint8Array.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0), 'UTF-32'],
  [Uint8Array.of(0xef, 0xbb, 0xbf, 97, 61, 0xe9), 'starts as UTF-8 but is damaged'],
  [Uint8Array.of(0xff, 0xfe, 97, 0, 61), 'starts as UTF-16LE but is damaged'],
  [Buffer.concat([Buffer.from('a=für\nb='), Buffer.of(0xe9)]), 'Line 2 of the .properties file is not UTF-8'],
  ['a\0=\0', 'decoded wrongly'],
  [Promise.resolve(''), 'Await the file'],
])('refuses %j with the cause', (source, message) => expect(() => parseProperties(source)).toThrow(message));

test('reads a megabyte of escapes and continued lines', () => {
  expect(parseProperties(`a=${'\\\\'.repeat(250_000)}${'x\\\n'.repeat(200_000)}`).a).toHaveLength(450_000);
});
