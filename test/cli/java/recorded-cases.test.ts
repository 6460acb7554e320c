import { readdirSync, readFileSync } from 'node:fs';
import { Default, validate } from 'bound-form';
import { loadRules, parseProperties } from 'bound-form/rules';
import { describe, expect, test } from 'vitest';
import { readJava } from '../../../src/cli/java/index.js';

const folder = 'test/data/java';
const text = (path) => readFileSync(`${folder}/${path}`, 'utf8');
const files = readdirSync(folder, { recursive: true })
  .filter((path) => path.endsWith('.java'))
  .map((path) => ({ path: path.replaceAll('\\', '/'), text: text(path) }));
const cases = text('cases.jsonl')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const root = parseProperties(text('src/main/resources/ValidationMessages.properties'));
const result = await readJava(files);
const { models, groups, warnings } = loadRules(JSON.parse(JSON.stringify(result.rules)));

describe('the back office sources', () => {
  test.each(cases)('$id gives the violations that Hibernate Validator gave', (recorded) => {
    const violations = validate(models[recorded.model], recorded.value, {
      locale: 'en',
      timeZone: 'UTC',
      clock: () => new Date('2026-06-15T10:00:00Z'),
      messages: { root },
      groups: recorded.groups.length > 0 ? recorded.groups.map((name) => groups[name] ?? Default) : [Default],
    });
    const expected = recorded.violations.filter(({ serverOnly }) => !serverOnly);
    expect(violations.map((v) => [v.path, v.constraint, v.message]).sort()).toEqual(
      expected.map((v) => [v.field, v.constraint, v.message]).sort(),
    );
  });

  test.each(JSON.parse(text('server-only.json')))('$constraint on $model is listed at its line', (rule) => {
    expect(warnings).toContainEqual(expect.objectContaining(rule));
    const note = result.notes.find((each) => Object.keys(rule).every((key) => each[key] === rule[key]));
    expect(text(note.file).split('\n')[note.line - 1]).toContain(`@${rule.constraint}`);
  });

  test('give the same result in any order, and with any line ends or byte-order mark', async () => {
    const saved = files.map(({ path, text }) => ({ path, text: `\uFEFF${text.replace(/\r?\n/g, '\r\n')}` }));
    expect(JSON.stringify(await readJava(saved.reverse()))).toBe(JSON.stringify(result));
  });

  test('report progress once for each file', async () => {
    const calls = [];
    await readJava(files, { onProgress: (done, total) => calls.push([done, total]) });
    expect(calls).toEqual(files.map((_, index) => [index + 1, files.length]));
  });
});
