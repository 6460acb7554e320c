import type { Typed } from '../input.js';
import type { Edit, Form, Node } from '../state.js';
import { markChanged } from '../tree/marks.js';
import { closest } from '../tree/nodes.js';
import { pathOf } from '../tree/paths.js';
import { invalidate } from './current.js';

/** Notes what a node held when the running submit sent it, before the user changes that. */
export function noteSent(node: Node): void {
  const { sent } = node.form.values;
  if (sent && !sent.has(node)) sent.set(node, { value: node.values.base, rows: node.children });
}

export function assertWritable(node: Node): void {
  if (node.values.isReadOnly || !node.parent) throw new TypeError(`"${pathOf(node)}" is read-only.`);
}

/** Makes an edit of a node. A value that the domain already has is none. */
export function setEdit(node: Node, edit: Edit): void {
  const { values } = node;
  assertWritable(node);
  noteSent(node);
  // Going back to an empty value may leave an object empty, which then has to go from the domain.
  const mayEmptyObject = closest(node.parent, (above) => above.values.goesWhenEmpty);
  values.edit = edit.failure || mayEmptyObject || !Object.is(edit.value, values.base) ? edit : undefined;
  values.isEdited = true;
  invalidate(node);
}

/** Drops a node's edit and text. */
export function discardEdit(node: Node): void {
  const { values } = node;
  values.edit = values.typed = undefined;
  values.isTyping = values.isEdited = false;
  if (values.shelf) values.shelf = undefined;
  invalidate(node);
}

/** Notes a keystroke. A control that reports values has no text. */
export function startTyping(node: Node, typed: Typed | undefined): void {
  node.values.typed = typed;
  node.values.isTyping = true;
  markChanged(node);
}

export function stopTyping({ values }: Node): void {
  values.isTyping = false;
}

/** Lets the inputs show the value again, in place of what was typed. */
export function dropText({ values }: Node): void {
  values.typed = undefined;
}

/** Lets an object that the form did not make go from the domain too, once all its fields are empty. */
export function letGoWhenEmpty({ values }: Node): void {
  values.goesWhenEmpty = true;
}

/** Lets a setter that threw be tried again. */
export function forgetThrown({ values }: Node): void {
  if (values.edit) values.edit.thrown = undefined;
}

export function markAnnounced({ values }: Node): void {
  values.edit!.isAnnounced = true;
}

/** Counts a change that the user made, for whoever saves changes. */
export function countChange({ values }: Form): void {
  values.revision++;
}
