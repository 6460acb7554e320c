import { readFileSync } from 'node:fs';
import { jacksonDefaults } from '../../src/cli/java/jackson/settings.js';
import { Sources } from '../../src/cli/java/language/sources.js';
import { Cursor } from '../../src/cli/java/logic/code/cursor.js';
import { GRAMMAR } from '../../src/cli/java/logic/code/parse-statement.js';
import { SourceCode } from '../../src/cli/java/logic/code/source-code.js';
import { tokenize } from '../../src/cli/java/logic/code/tokens.js';
import { finish } from '../../src/cli/java/logic/finish.js';
import { Place } from '../../src/cli/java/logic/place.js';
import { JAVA } from '../../src/cli/java/logic/statements.js';
import { named } from '../../src/cli/java/logic/types.js';
import { Translator, Unit } from '../../src/cli/java/logic/unit.js';
import { Names } from '../../src/cli/java/names.js';
import { loadParser, parseFile } from '../../src/cli/java/syntax/parse.js';
import { compileLogic } from '../../src/logic/compile.js';
import { JavaException, Undecided } from '../../src/logic/failures.js';
import { Run } from '../../src/logic/run.js';
import { Time } from '../../src/logic/values/time.js';
import { textOf, typeOf } from '../../src/logic/values/value.js';
import { MOMENTS } from './jvm/values.mjs';

const text = readFileSync('test/data/java-logic/answers/Support.java', 'utf8');
const sources = new Sources([parseFile(await loadParser(), 'Support.java', text)], jacksonDefaults(2));
const translator = new Translator(
  { sources, names: new Names(sources) },
  new SourceCode(new Map([['Support.java', text]])),
);
const { scope } = sources.types.get('Support').fields[0];
const MOMENT_TYPES = { offset: 'OffsetDateTime', zoned: 'ZonedDateTime', instant: 'Instant', date: 'Date' };

/** As Show.java prints it. */
function shown(value, budget) {
  const all = (items, unordered) => {
    const texts = [...items].map((item) => shown(item, budget));
    return `[${(unordered ? texts.sort() : texts).join(', ')}]`;
  };
  const type = value === null ? null : typeOf(value);
  if (type === null) return 'null';
  if (type === 'Map') return all(value.entries(budget), value.keys.refusesNull);
  if (type === 'Entry') return value.pair.map((each) => shown(each, budget)).join('=');
  if (['List', 'Array', 'Collection', 'Set'].includes(type))
    return all(value.values(budget), type === 'Set' && value.refusesNull);
  if (type === 'Stream') return all(value.take());
  if (type === 'Optional') return `Optional ${shown(value.value, budget)}`;
  if (/^(Offset|Zoned)/.test(type)) return shown(new Time('Instant', value.nanos), budget);
  if (type === 'Duration') return `Duration ${value.nanos}`;
  if (type === 'Period') return `Period ${value.months} ${value.days}`;
  return `${type.replace(/.*\./, '')} ${textOf(value, budget)}`;
}

/** Translates the body of a method of Support.java and runs it. The answer is `undefined` where it is left to the server. */
export function runJava(body) {
  const place = new Place(new Unit(translator), JAVA, { returns: (value, inner) => inner.expression(value).code });
  for (const [name, type] of Object.entries(MOMENT_TYPES)) {
    MOMENTS.forEach((_, at) =>
      place.define(name + at, () => ({ code: ['read', ['get', 'this'], name + at, type], type: named(type) })),
    );
  }
  const code = place.statement(GRAMMAR.block(new Cursor(tokenize(`{ ${body} }`), 0, scope, GRAMMAR)));
  const logic = JSON.stringify(
    finish(place.unit, { parameters: ['this'], body: code }, ['object', 'This'], { scope, line: 1 }),
  );
  const compiled = compileLogic(JSON.parse(logic));
  const run = new Run(compiled);
  const json = Object.fromEntries(
    Object.keys(MOMENT_TYPES).flatMap((name) => MOMENTS.map((moment, at) => [name + at, moment])),
  );
  try {
    return { logic, answer: shown(run.call(compiled.main.body, [compiled.input(json, run)]), run.budget) };
  } catch (error) {
    if (error instanceof JavaException) return { logic, answer: `throws ${error.lineage[0].replace(/.*\./, '')}` };
    if (error instanceof Undecided) return { logic, answer: undefined };
    throw error;
  }
}
