import { email, javaEmail, javaUrl, pattern, string, url } from 'bound-form';
import { expect, test } from 'vitest';
import { messagesOf, passing } from './verdicts.js';

test('a pattern must match the whole text, whatever its flags', () => {
  expect(passing(string(pattern(/a|ab/)), ['a', 'ab', 'abc', 'xa'])).toEqual(['a', 'ab']);
  expect(passing(string(pattern(/^a$/m)), ['a', 'a\nb', 'b\na'])).toEqual(['a']);
  expect(passing(string(pattern(/a/giy)), ['a', 'A', 'a'])).toEqual(['a', 'A', 'a']);
  expect(messagesOf(string(pattern(/\d{3}/)), 'a')).toEqual(['must match "\\d{3}"']);
});

test('email and url take a further regexp, in either syntax', () => {
  const addresses = ['a@b.org', 'a@b.com', '@b.org'];
  expect(passing(string(email({ regexp: /.*\.ORG/i })), addresses)).toEqual(['a@b.org']);
  expect(passing(string(javaEmail({ regexp: '(?i).*\\Q.ORG' })), addresses)).toEqual(['a@b.org']);
  const urls = ['http://a/b.png', 'http://a/b.gif', 'b.png'];
  expect(passing(string(url({ regexp: /.*png/ })), urls)).toEqual([urls[0]]);
  expect(passing(string(javaUrl({ regexp: '.*PNG', flags: ['CASE_INSENSITIVE'] })), urls)).toEqual([urls[0]]);
});

test('only javaEmail looks into international domains and IPv6 literals', () => {
  const refusedByJava = ['a@\u20b9.example', `a@${'ü'.repeat(58)}.example`, 'a@[IPv6:1::2::3]', 'a@aא.example'];
  expect(passing(string(email()), refusedByJava)).toEqual(refusedByJava);
  expect(passing(string(javaEmail()), refusedByJava)).toEqual([]);
});

test('email refuses an unseen direction mark in the domain', () => {
  expect(passing(string(email()), ['a@b.org\u200e', 'a@b.org'])).toEqual(['a@b.org']);
});

test('url refuses a full-width delimiter in the host, and nowhere else', () => {
  expect(passing(string(url()), ['http://a：80/', 'http://a：b@c/：'])).toEqual(['http://a：b@c/：']);
});

test('a megabyte that goes wrong at its end is refused', () => {
  const filler = 'a.'.repeat(5e5);
  expect(passing(string(email()), [`a@${filler}(`, `a@é${filler}(`, `${filler}a@b`]).length).toBe(0);
  expect(passing(string(url()), [`http://${filler}##`, `http://a/${filler} `]).length).toBe(0);
});
