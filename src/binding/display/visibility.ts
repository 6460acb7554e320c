// Decides when what the checks found is shown.
import type { Violation } from '../../validation/violation.js';
import { errorsOn, warningsOn } from '../checks/findings.js';
import { NONE, type Form, type Node } from '../state.js';
import { markChanged } from '../tree/marks.js';
import { isBlank } from '../values/current.js';
import { draftOf } from '../values/draft.js';
import { violationsOf } from './wording.js';

/** Lets errors appear in this transaction, unless they have to wait for a submit. It says which. */
export function beginRevealing({ display, operations }: Form): boolean {
  return (display.isRevealing = operations.options.validateOn !== 'submit' || operations.submitCount > 0);
}

/** Ends that, and says whether it had begun. */
export function endRevealing({ display }: Form): boolean {
  const { isRevealing } = display;
  display.isRevealing = false;
  return isRevealing;
}

/** Shows a node's errors and warnings, until they are mended. */
export function show({ display }: Node): void {
  display.showsErrors = display.showsWarnings = true;
}

export function setTouched({ display }: Node, isTouched: boolean): void {
  display.isTouched = isTouched;
}

/** Makes a node look as if nobody had been there. */
export function hide({ display }: Node): void {
  display.isTouched = display.showsErrors = display.showsWarnings = false;
}

/** Notes how a node looks, and returns the function that makes it look so again. */
export function keepLook({ display }: Node): () => void {
  const { isTouched, showsErrors, showsWarnings } = display;
  return () => Object.assign(display, { isTouched, showsErrors, showsWarnings });
}

/** Shows the summary, until no error is left. */
export function showSummary({ display }: Form): void {
  display.isSummarised = true;
}

/** Keeps all messages as they are. */
export function freeze({ display }: Form): void {
  display.frozen ??= new Set();
}

export function thaw({ display }: Form): void {
  display.frozen?.forEach(markChanged);
  display.frozen = undefined;
}

/** Whether the user has had a hand in a node, so that the end of an edit elsewhere may show its errors. */
function concernsUser(node: Node): boolean {
  const { values } = node;
  if (node.display.isTouched || values.isDirty || (values.isReadOnly && values.base !== values.start)) return true;
  return node.checks.incoming.length > 0 && !isBlank(node, draftOf(node));
}

const isSame = (a: Violation, b: Violation): boolean =>
  a.message === b.message && a.path === b.path && Object.is(a.invalidValue, b.invalidValue);

export const areSame = (a: readonly Violation[], b: readonly Violation[]): boolean =>
  a.length === b.length && a.every((each, index) => isSame(each, b[index]!));

function setViolations(node: Node, violations: Violation[]): void {
  const { display } = node.form;
  node.display.violations = violations;
  if (violations.length) display.showing.add(node);
  else display.showing.delete(node);
  display.isListStale = true;
}

/** Works out the messages that a node shows. `isRevealing` says that an edit has just ended. */
export function updateMessages(node: Node, isRevealing: boolean): void {
  const { form, display, checks } = node;
  if (isRevealing && !node.values.isTyping && concernsUser(node)) show(node);
  const errors = display.showsErrors ? errorsOn(node) : NONE;
  const cautions = display.showsWarnings ? warningsOn(node) : NONE;
  // Once an error is mended, the next one waits for the end of the edit again.
  if (!errors.length && !form.checks.asking.has(node)) display.showsErrors = false;
  if (!cautions.length && !(checks.asks && !node.values.isTyping)) display.showsWarnings = false;
  const violations = violationsOf(checks.server.length ? [...errors, ...checks.server] : errors);
  const warnings = violationsOf(cautions);
  const [isSameErrors, isSameWarnings] = [areSame(violations, display.violations), areSame(warnings, display.warnings)];
  if (isSameErrors && isSameWarnings) return;
  if (form.display.frozen) return void form.display.frozen.add(node);
  if (!isSameErrors) setViolations(node, violations);
  if (!isSameWarnings) display.warnings = warnings;
}

/** Takes a removed node's messages off the screen. */
export function dropMessages(node: Node): void {
  if (node.display.violations.length) setViolations(node, NONE);
  node.display.warnings = NONE;
}
