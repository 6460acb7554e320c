import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Stop } from '../../src/cli/java/logic/stop.js';
import { library } from '../../src/logic/library/table.js';
import { isRecorded } from './jvm/calls.mjs';
import { runJava } from './run-java.js';

function answerTo(body) {
  try {
    return runJava(body);
  } catch (error) {
    // A regexp that is wrong whatever the value stops the translation.
    if (error instanceof Stop && /PatternSyntaxException/.test(error.message)) return { logic: '', answer: undefined };
    throw new Error(`${body}: ${error.message}`, { cause: error });
  }
}

const cases = readFileSync(process.env.JVM_ANSWERS ?? 'test/data/java-logic/answers/answers.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .map(([id, body, expected]) => ({ id, body, expected, ...answerTo(body) }));
const decided = cases.filter(({ answer }) => answer !== undefined);
const differences = (some) =>
  some
    .filter(({ answer, expected }) => answer !== expected)
    .map((c) => `${c.body} gives ${c.answer}, not ${c.expected}`);

test('each program gives what the JVM gave', () => {
  const programs = cases.filter(({ id }) => id === 'program');
  expect(programs.map(({ body }) => `${body}\n`).join('')).toBe(
    readFileSync('test/data/java-logic/answers/programs.txt', 'utf8'),
  );
  expect(differences(programs)).toEqual([]);
});

test('a call with random arguments gives what the JVM gave, or is left to the server', () => {
  expect(differences(decided)).toEqual([]);
  expect(decided.length / cases.length).toBeGreaterThan(0.95);
});

test('each function of the table has given a result that the JVM confirms', () => {
  const confirmed = decided.filter(({ answer }) => !answer.startsWith('throws'));
  const missing = [...library().values()]
    .filter(isRecorded)
    .filter(
      ({ id }) =>
        !confirmed.some((each) => [id, 'program'].includes(each.id) && each.logic.includes(JSON.stringify(id))),
    );
  expect(missing.map(({ id }) => id)).toEqual([]);
});
