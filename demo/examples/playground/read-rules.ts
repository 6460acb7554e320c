import { fromOpenApi, loadRules, type LoadedRules } from 'bound-form/rules';
import { parse } from 'yaml';

// A Java long can have more digits than a number holds.
const keepDigits = (_: unknown, value: unknown) =>
  typeof value === 'bigint' && Number.isSafeInteger(Number(value))
    ? Number(value)
    : value;

/** Reads a rules file, OpenAPI or a JSON Schema, as JSON or YAML. */
export function readRules(text: string): LoadedRules | Error {
  try {
    const options = {
      intAsBigInt: true,
      merge: true,
      logLevel: 'error',
    } as const;
    const document: unknown = parse(text, keepDigits, options);
    if (typeof document !== 'object' || !document) {
      return new Error(
        'Enter a rules file, OpenAPI or a JSON Schema, as JSON or YAML.',
      );
    }
    const rules =
      'models' in document ? loadRules(document) : fromOpenApi(document);
    return Object.keys(rules.models).length > 0
      ? rules
      : new Error('There is no model here. Add an object with properties.');
  } catch (error) {
    return error as Error;
  }
}
