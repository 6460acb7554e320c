import { file, fileSize, fileType, model, validateAsync } from 'bound-form';
import { expect, test } from 'vitest';
import { messagesOf, passing } from './verdicts.js';

const upload = (name, type = '', content = '') => new File([Buffer.from(content, 'latin1')], name, { type });
const names = (files) => files.map((found) => found.name);

test('both bounds of a file size are inclusive', () => {
  const files = ['', 'a', 'ab', 'abc'].map((content) => upload(content, '', content));
  expect(names(passing(file(fileSize({ min: 1, max: 2 })), files))).toEqual(['a', 'ab']);
});

test.each([
  [{ min: 5e6 }, 'file size must be at least 5 MB'],
  [{ min: 2048, max: 2 ** 21 }, 'file size must be between 2 KiB and 2 MiB'],
  [{ max: 1 }, 'file size must be at most 1 byte'],
])('the message states %o exactly', (bounds, message) => {
  expect(messagesOf(file(fileSize(bounds)), upload('a', '', 'ab'))).toEqual([message]);
});

test('an extension counts in any letter case, and only at the end', () => {
  const property = file(fileType({ extensions: ['PDF', '.tar.gz'] }));
  const files = ['a.pdf', 'a.Pdf', 'a.tar.gz', 'a.gz', 'pdf', 'a.pdf.exe'].map((name) => upload(name));
  expect(names(passing(property, files))).toEqual(['a.pdf', 'a.Pdf', 'a.tar.gz']);
  expect(messagesOf(property, upload('a'))).toEqual(['file type must be PDF or .tar.gz']);
});

test('a media type may be a whole family, and its parameters do not count', () => {
  const types = ['image/png', 'text/csv; charset=utf-8', 'text/csvx', ''];
  const found = passing(
    file(fileType({ mediaTypes: ['image/*', 'text/CSV'] })),
    types.map((type) => upload(type, type)),
  );
  expect(names(found)).toEqual(types.slice(0, 2));
});

test.each([
  ['a.PNG', 'image/png', '\x89PNG\r\n\x1a\n', 0],
  ['a.png', '', 'MZ', 1],
  ['a.png', 'image/png', '', 1],
  ['a.png', 'image/jpeg', '\x89PNG\r\n\x1a\n', 1],
  ['a.pdf', 'application/pdf', '\n%PDF-1.7', 0],
  ['a.docx', '', 'PK\x03\x04', 0],
  ['a.csv', 'application/vnd.ms-excel', 'a,b', 0],
  ['a.gif', 'image/gif', 'GIF89a', 1],
])(
  'checkContent compares the leading bytes of %s with its name and type (case %#)',
  async (name, type, content, count) => {
    const M = model({ p: file(fileType({ extensions: ['png', 'pdf', 'docx', 'csv'], checkContent: true })) });
    expect(await validateAsync(M, { p: upload(name, type, content) })).toHaveLength(count);
  },
);
