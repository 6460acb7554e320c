import { readFileSync } from 'node:fs';
import { validate } from 'bound-form';
import { loadRules } from 'bound-form/rules';
import { describe, expect, test } from 'vitest';
import { readJava } from '../../src/cli/java/index.js';
import { jacksonDefaults } from '../../src/cli/java/jackson/settings.js';

const text = (path) => readFileSync(`test/data/jackson/${path}`, 'utf8');

/** The switches that Jackson 3 turns on, as far as Jackson 2.14 has them. */
const strict = { standardNames: true, enumsByText: true, strictPrimitives: true, setsFinalFields: false };

describe.each([
  ['default', 'java/Cases.java', {}],
  ['strict', 'java/Cases.java', strict],
  ['snake', 'java/Cases.java', { naming: 'SnakeCaseStrategy' }],
  ['kotlin', 'kotlin/KotlinCases.kt', {}],
  ['kotlin-flags', 'kotlin/KotlinCases.kt', {}, { typeAnnotations: true, defaultTarget: 'param-property' }],
])('as recorded in %s', async (name, source, settings, kotlin = undefined) => {
  const files = [source, 'java/Sent.java'].map((path) => ({ path, text: text(path), kotlin }));
  const { rules } = await readJava(files, { jackson: { ...jacksonDefaults(2), ...settings } });
  const { models, groups, warnings } = loadRules(JSON.parse(JSON.stringify(rules)));
  const recorded = text(`answers/${name}.jsonl`)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  test.each(recorded)("%s gets the server's answers", (type, asked, answers) => {
    const model = models[`${/(\w+)\.\w+$/.exec(source)[1]}.${type}`];
    const inBrowser = answers.map(([json, answer]) => {
      const violations = validate(model, json, asked.length > 0 ? { groups: asked.map((each) => groups[each]) } : {});
      const names = [...new Set(violations.map(({ constraint }) => constraint))].sort();
      // The server throws on some misdeclared rules, which must be listed.
      if (answer === 'fails' && names.length === 0 && warnings.some((each) => each.model === model.name))
        return [json, answer];
      // Where Jackson refuses the JSON there is no violation to match, so any will do.
      return [json, answer === 'refused' && names.length > 0 ? answer : names];
    });
    expect(inBrowser).toEqual(answers);
  });
});
