import { readFileSync } from 'node:fs';

const read = (name) => readFileSync(new URL(`../data/conformance/${name}`, import.meta.url), 'utf8');

/** The settings under which Hibernate Validator's answers were recorded. */
export const recorded = { locale: 'en', timeZone: 'UTC', clock: () => new Date('2026-06-15T10:00:00Z') };

/** Leaves out the cases that no form needs. */
export const required = (cases) => cases.filter((c) => !c.optional);

/** The required cases of a `.jsonl` file. */
export const casesOf = (name) =>
  required(
    read(`${name}.jsonl`)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  );

/** The scenarios with whole objects. */
export const scenarios = () => JSON.parse(read('beans.json'));
