import { readdirSync, readFileSync } from 'node:fs';
import { Default, validate } from 'bound-form';
import { loadRules, parseProperties, toRules } from 'bound-form/rules';
import { describe, expect, test } from 'vitest';
import { readJava } from '../../../src/cli/java/index.js';

async function readCorpus(folder) {
  const text = (path) => readFileSync(`${folder}/${path}`, 'utf8');
  const files = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.java'))
    .map((path) => ({ path: path.replaceAll('\\', '/'), text: text(path) }));
  const lines = text('cases.jsonl').trim().split('\n');
  const result = await readJava(files);
  const loaded = loadRules(JSON.parse(JSON.stringify(result.rules)));
  const root = parseProperties(text('src/main/resources/ValidationMessages.properties'));
  const found = (recorded, { models, groups } = loaded) =>
    validate(models[recorded.model], recorded.value, {
      locale: 'en',
      timeZone: 'UTC',
      clock: () => new Date('2026-06-15T10:00:00Z'),
      messages: { root },
      groups: recorded.groups.length > 0 ? recorded.groups.map((name) => groups[name] ?? Default) : [Default],
    })
      .map((v) => [v.path, v.constraint, v.message])
      .sort();
  return { text, files, cases: lines.map((line) => JSON.parse(line)), result, loaded, found };
}

const shown = (violations) => violations.map((v) => [v.field, v.constraint, v.message]).sort();

const office = await readCorpus('test/data/java');
const rental = await readCorpus('test/data/java-logic');

describe('the back office sources', () => {
  const { files, cases, result, found } = office;

  test.each(cases)('$id gives the violations that Hibernate Validator gave', (recorded) => {
    expect(found(recorded)).toEqual(shown(recorded.violations));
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

describe('the rental sources, whose rules are Java code', () => {
  const { text, cases, result, loaded, found } = rental;
  const serverOnly = JSON.parse(text('server-only.json'));

  test.each(cases)('$id gives the violations that Hibernate Validator gave', (recorded) => {
    expect(found(recorded)).toEqual(shown(recorded.violations.filter((v) => !v.serverOnly)));
  });

  test('leave only the injected and the configured validator to the server', () => {
    expect(loaded.warnings).toMatchObject(serverOnly);
  });

  test.each(serverOnly)('$constraint on $model is listed at its line, with the line that stopped it', (rule) => {
    const lineAt = (file, line) => text(file).split('\n')[line - 1];
    const note = result.notes.find((each) => Object.keys(rule).every((key) => each[key] === rule[key]));
    expect(lineAt(note.file, note.line)).toContain(`@${rule.constraint}`);
    const [, file, line, construct] = /At (\S+):(\d+) it (?:calls|uses) ([\w.]+)/.exec(note.message);
    expect(lineAt(file, line)).toContain(construct);
  });

  test('are written as rules again with no loss', () => {
    const rules = toRules(loaded);
    const again = loadRules(JSON.parse(JSON.stringify(rules)));
    expect(rules.version).toBe(2);
    expect(cases.map((each) => found(each, again))).toEqual(cases.map((each) => found(each)));
  });
});
