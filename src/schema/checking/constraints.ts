// A schema's verdicts as constraints, so that the form's own rules decide when they run, hold back and show.
import type { AnyDescriptor, CheckContext, Checker, Constraint } from '../../model/constraint.js';
import { accepted, hasParts, type Parsed, type Parser, type Part } from '../part.js';
import { entriesOf } from '../reading/variants.js';
import { inputOf, isLeftEmpty, isMissing, isOpen, mayBeEmpty } from './input.js';
import { refineLater, refineNow } from './refinements.js';
import { ownRequiredMessage, reportOf, REQUIRED_KEY } from './reports.js';

function constraintOf(name: string, checker: Checker<unknown>, more?: Partial<AnyDescriptor>): Constraint {
  return { name, attributes: {}, descriptor: { constraint: name, checker: () => checker, checksNull: true, ...more } };
}

/** Marks a field as required. `lacksEntry` says which values break that. */
export function requiredConstraint(
  lacksEntry: (value: unknown) => boolean,
  messageOf: () => string | undefined,
): Constraint {
  const checker: Checker<unknown> = (value, { report }) => {
    if (lacksEntry(value)) report({ message: messageOf() });
    return true;
  };
  return constraintOf('Required', checker, { required: true, messageKey: REQUIRED_KEY, description: 'is required' });
}

/** A synchronous constraint, and an async one that is asked only about values for which the first left something out. */
function schemaConstraints(parser: Parser, hasPaths: boolean): Constraint[] {
  let hasBeenPartial = false;
  const tell = ({ issues }: Parsed, value: unknown, { report }: CheckContext): boolean => {
    for (const issue of issues)
      report(hasPaths ? reportOf(issue, value) : { ...reportOf(issue, value), path: undefined });
    return true;
  };
  const checkNow: Checker<unknown> = (value, context) => {
    const parsed = parser.parseNow(value);
    hasBeenPartial ||= !!parsed.isPartial;
    return tell(parsed, value, context);
  };
  const skips = (value: unknown): boolean => {
    const parsed = hasBeenPartial ? parser.parseNow(value) : undefined;
    return !parsed?.isPartial || parsed.issues.length > 0;
  };
  const checkLater: Checker<unknown> = async (value, context) => tell(await parser.parseLater(value), value, context);
  return [constraintOf('Schema', checkNow), constraintOf('Schema', checkLater, { async: true, skips })];
}

/** The rules on an object as a whole, for its model. */
export function objectConstraints(part: Part): Constraint[] {
  if (!part.refinements?.length) return [];
  const parser = {
    parseNow: (value: unknown) => refineNow(part, value),
    parseLater: (value: unknown) => refineLater(part, value),
  };
  return schemaConstraints(parser, true);
}

/** Whether the schema wants something entered here. An object whose fields are all optional is complete as it is. */
function needsEntry(part: Part): boolean {
  if (mayBeEmpty(part) || part.kind === 'list' || part.kind === 'record') return false;
  return part.kind !== 'object' || Object.values(entriesOf(part)).some(needsEntry);
}

/** A refusal by a union such as "an email address or empty" is in the words of the email address. */
function parseFilled(part: Part, value: unknown): Parsed {
  const input = inputOf(part, value);
  const parsed = part.parseNow(input);
  const hasOwnWords = parsed.issues.every(({ typeWording }) => typeWording === 'own');
  const better = hasOwnWords || isLeftEmpty(part, value) ? undefined : part.filled?.parseNow(input);
  return better?.issues.length ? better : parsed;
}

function parserOfField(part: Part): Parser {
  return {
    parseNow(value) {
      if (isOpen(part, value)) return refineNow(part, value);
      return isMissing(part, value) ? accepted(undefined) : parseFilled(part, value);
    },
    parseLater: (value) => (isOpen(part, value) ? refineLater(part, value) : part.parseLater(inputOf(part, value))),
  };
}

/** All that the schema asks of one field, but not of the fields inside it. */
export function fieldConstraints(part: Part): Constraint[] {
  const isContainer = hasParts(part);
  const isRequired = !mayBeEmpty(part) && part.kind !== 'list' && part.kind !== 'record';
  const lacksEntry = (value: unknown): boolean => isLeftEmpty(part, value) && needsEntry(part);
  const hasRules = !isContainer || mayBeEmpty(part) || part.refinements?.length;
  return [
    ...(isRequired ? [requiredConstraint(lacksEntry, () => ownRequiredMessage(part))] : []),
    ...(hasRules ? schemaConstraints(parserOfField(part), isContainer) : []),
  ];
}
