// What a user does to one field.
import { equal } from '../../model/equal.js';
import { delayAsks, hurryAsks } from '../checks/async-checks.js';
import { clearServerErrors } from '../checks/server-errors.js';
import { beginRevealing, setTouched, show } from '../display/visibility.js';
import type { Format, Typed } from '../input.js';
import { noteSecret } from '../inputs/attachments.js';
import type { Edit, Node } from '../state.js';
import { transactOn } from '../transaction/transaction.js';
import { markStale } from '../tree/marks.js';
import { visitUp } from '../tree/nodes.js';
import { currentOf } from '../values/current.js';
import { assertWritable, countChange, letGoWhenEmpty, startTyping, stopTyping } from '../values/edits.js';
import { emptyOf, replaceValue } from '../values/replace.js';
import { contextOf, editFromText } from '../values/text.js';

/** Whether the application wants an object that was loaded to go when the user empties it. A row stays. */
function isNullWhenEmpty({ form, parent, property, checks }: Node): boolean {
  const isWanted = property.nullWhenEmpty ?? form.operations.options.nullWhenEmpty;
  return !!isWanted && !!property.target && !!parent?.property.target && !checks.isRequired;
}

/** Prepares for a change of a node's value. A server's errors about it, and about what holds it, go. */
export function beginChange(node: Node): void {
  assertWritable(node);
  countChange(node.form);
  visitUp(node, (at) => {
    if (at.parent) clearServerErrors(at);
    if (at !== node && isNullWhenEmpty(at)) letGoWhenEmpty(at);
  });
}

function applyEdit(node: Node, edit: Edit): void {
  if (edit.failure || !equal(edit.value, currentOf(node))) beginChange(node);
  else if (node.values.edit?.failure) countChange(node.form);
  replaceValue(node, edit);
}

/** Applies an edit that the user may go on with. */
function applyKeystroke(node: Node, edit: Edit): void {
  const { validateOn, commitOn, debounce } = node.form.operations.options;
  const delay = debounce ?? (validateOn === 'change' || commitOn === 'change' ? 0 : undefined);
  applyEdit(node, edit);
  visitUp(node, (at) => delayAsks(at, delay));
  if (validateOn === 'change' && beginRevealing(node.form)) show(node);
}

/** What else an input may know of a keystroke. */
export interface Keystroke {
  readonly isComposing?: boolean | undefined;
  readonly isJunk?: boolean | undefined;
  /** Set when the input has no focus, as with autofill, so that no blur will follow. */
  readonly isFinal?: boolean | undefined;
}

/** Takes text from an input. */
export function typeText(node: Node, format: Format, text: string, keystroke: Keystroke = {}): void {
  const { isComposing, isJunk, isFinal } = keystroke;
  const { typed, isTyping } = node.values;
  const { inputType } = format;
  transactOn(node, () => {
    // Text that was begun in one locale is read in that locale to the end.
    const isContinued = isTyping && typed?.text && typed.inputType === inputType;
    const context = isContinued ? typed.context : contextOf(node.form, inputType);
    if (!isTyping) noteSecret(node);
    if (!isComposing) applyKeystroke(node, editFromText(node, format, text, context, isJunk));
    startTyping(node, { text, value: currentOf(node), inputType, context, isComposing, isJunk });
    if (isFinal) settle(node);
  });
}

/** Takes a value that counts as a keystroke, from a control that reads its own text. */
export function typeValue(node: Node, value: unknown): void {
  transactOn(node, () => {
    applyKeystroke(node, { value: value ?? emptyOf(node) });
    startTyping(node, undefined);
  });
}

/** Ends the edit of a node: its errors show, its async checks start, and a valid value is assigned. */
export function settle(node: Node): void {
  transactOn(node, () => {
    stopTyping(node);
    if (beginRevealing(node.form)) show(node);
    visitUp(node, hurryAsks);
    markStale(node);
  });
}

/** The same, when the user leaves the field. */
export function leave(node: Node): void {
  transactOn(node, () => {
    setTouched(node, true);
    settle(node);
  });
}

/** Takes an edit that is complete, with the text to show while it is refused, and settles it at once. */
export function enterEdit(node: Node, edit: Edit, typed?: Typed): void {
  transactOn(node, () => {
    applyEdit(node, edit);
    startTyping(node, typed);
    settle(node);
  });
}

/** Takes a value from code or from a choice. */
export const setValue = (node: Node, value: unknown): void => enterEdit(node, { value: value ?? emptyOf(node) });
