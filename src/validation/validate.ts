import type { Model } from '../model/model.js';
import { Findings } from './findings.js';
import type { Settings } from './settings.js';
import type { Violation } from './violation.js';
import { walkObject, walkProperty } from './walk-start.js';

const NO_SETTINGS: Settings = {};

/** Checks an object and all that it cascades into. Any value is safe to pass: a wrong type is a violation. */
export function validate(model: Model, object: unknown, settings: Settings = NO_SETTINGS): Violation[] {
  const run = new Findings(model, settings);
  walkObject(run, object);
  return run.finish();
}

/** Checks one property of an object, with its elements. As in Java, it does not cascade. */
export function validateProperty(model: Model, object: unknown, path: string, settings: Settings = {}): Violation[] {
  const run = new Findings(model, settings);
  walkProperty(run, path, object, false);
  return run.finish();
}

/** Checks a value as if the property had it. There is no object, so constraints with `when` are skipped. */
export function validateValue(model: Model, path: string, value: unknown, settings: Settings = {}): Violation[] {
  const run = new Findings(model, settings);
  walkProperty(run, path, value, true);
  return run.finish();
}
