import type { ConstraintDescription } from '../validation/describe-constraints.js';
import type { Place, Reading } from './read-form.js';
import { isSecret, MASK } from './secrets.js';
import { showOutline, showValue } from './show-value.js';

/** A constraint in force, or an error that comes from none of them. */
export interface Rule {
  readonly text: string;
  readonly description?: string;
  readonly status?: 'broken' | 'left to the server' | 'async' | undefined;
}

/** One field in words, with its secrets masked. */
export interface Entry {
  readonly id: string;
  readonly path: string;
  readonly text: string;
  readonly draft: string;
  readonly domain: string;
  readonly flags: readonly string[];
  readonly rules: readonly Rule[];
}

/** The bounds that a constraint has when it was given none. */
const UNLIMITED = ['2147483647', '9007199254740991', '9223372036854775807'];

function callOf({ constraint, attributes }: ConstraintDescription): string {
  const given = Object.entries(attributes)
    .filter(([name, value]) => name !== 'max' || !UNLIMITED.includes(String(value)))
    .filter(([, value]) => value !== '' && !(Array.isArray(value) && !value.length))
    .map(([name, value]) => `${name === 'value' ? '' : `${name}: `}${showValue(value)}`);
  return given.length ? `${constraint}(${given.join(', ')})` : constraint;
}

/** Errors go by their constraint alone, since a message may quote a password. */
function rulesOf({ constraints, violations }: Reading): Rule[] {
  const rules = constraints.map((each): Rule => {
    const status = each.checkable ? (each.async ? 'async' : undefined) : 'left to the server';
    return { text: callOf(each), description: each.description, status };
  });
  for (const { constraint } of violations) {
    const named = constraints.flatMap((each, index) => (each.constraint === constraint ? [index] : []));
    if (named.length === 1) rules[named[0]!] = { ...rules[named[0]!]!, status: 'broken' };
    else rules.push({ text: constraint, status: 'broken' });
  }
  return rules;
}

const isUnder = (path: string, above: string): boolean =>
  path.startsWith(above) && /^($|[.[])/.test(path.slice(above.length));

/** Puts a form's fields in words. The form's own object is listed only when it has rules or errors. */
export function entriesOf(form: object, places: readonly Place[], mask: readonly string[]): Entry[] {
  return places.flatMap((place) => {
    const reading = place.read();
    const { path, hasParts, text, flags } = reading;
    const rules = rulesOf(reading);
    const spellings = [path, path.replace(/\[\d+]/g, '[]')];
    const isMasked = isSecret(form, place) || mask.some((above) => spellings.some((each) => isUnder(each, above)));
    const show = (value: unknown): string =>
      isMasked && value != null && value !== '' ? MASK : hasParts ? showOutline(value) : showValue(value);
    const [draft, domain] = [show(reading.draft), show(reading.domain)];
    // A converter may have written an object's secret into the text.
    const shownText = text === undefined ? '' : text && draft.includes(MASK) ? MASK : show(text);
    return path || rules.length ? [{ id: place.id, path, text: shownText, draft, domain, flags, rules }] : [];
  });
}
