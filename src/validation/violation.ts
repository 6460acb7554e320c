import { isKey, word, type Site, type Wording } from '../messages/wording.js';
import type { Attributes, Report } from '../model/constraint.js';
import type { Check } from './compile.js';
import type { Run } from './run.js';

/** One broken rule. */
export interface Violation {
  /** Such as `lines[0].quantity`, `prices[EUR]` or `members[].name`. It is empty for the object itself. */
  readonly path: string;
  /** The constraint's name, or `typeMismatch`. */
  readonly constraint: string;
  readonly message: string;
  readonly messageTemplate: string;
  readonly invalidValue: unknown;
  readonly attributes: Attributes;
  readonly payload: unknown;
}

/** A check, or one of the library's own reasons to refuse a value. */
export type Cause = Wording & Partial<Pick<Check, 'declared' | 'fixedMessage'>>;

/** A report that one check makes in the name of another. */
export interface CausedReport extends Report {
  readonly cause?: Cause;
}

/** Words a violation. `site` is where it is reported. */
export function violationOf(cause: Cause, report: CausedReport, value: unknown, site: Site, run: Run): Violation {
  cause = report.cause ?? cause;
  const said = report.message;
  const own = said ?? report.template ?? cause.message;
  const attributes = report.attributes ? { ...cause.attributes, ...report.attributes } : cause.attributes;
  const isStandard =
    said === undefined &&
    own === cause.message &&
    !report.attributes &&
    !run.messages &&
    !run.interpolator &&
    !site.model?.interpolator;
  if (isStandard && !cause.fixedMessage && typeof own === 'string' && !/[{\\]/.test(own)) cause.fixedMessage = own;
  let message = isStandard ? cause.fixedMessage : said === undefined || isKey(said) ? undefined : said;
  if (message === undefined) {
    message = word({ ...cause, message: own, attributes }, value, site, run);
    const templates = [own ?? '', cause.english];
    const isFixed = templates.every((text) => typeof text === 'string' && !/\{(label|\d)|\$\{/.test(text));
    if (isStandard && isFixed) cause.fixedMessage = message;
  }
  return {
    path: site.path,
    constraint: cause.name,
    message,
    messageTemplate: typeof own === 'string' ? own : `{${cause.key}}`,
    invalidValue: value,
    attributes,
    payload: cause.declared?.payload,
  };
}
