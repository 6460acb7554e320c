import type { Form, Node } from '../state.js';
import { visitAll } from '../tree/nodes.js';
import { currentOf, isPutAway } from './current.js';
import { looksDifferent } from './dirtiness.js';
import { setEdit } from './edits.js';
import { readChildren } from './read-domain.js';
import { editRows } from './rows.js';
import { isDiscriminator, switchVariant } from './variants.js';

/** What the user has changed in one node, to be done again over other data. */
export interface KeptEdit {
  readonly node: Node;
  /** The start that it differed from. */
  readonly start: unknown;
  /** Whether the running submit has sent it as it is. */
  readonly isSent: boolean;
  redo(): void;
}

function differsFromSent(node: Node): boolean {
  const then = node.form.values.sent?.get(node);
  if (!then) return false;
  return node.values.startRows ? then.rows !== node.children : looksDifferent(node, currentOf(node), then.value);
}

function keep(node: Node, isSent: boolean): KeptEdit {
  const { children, values } = node;
  const { edit, typed, isTyping, start } = values;
  const value = currentOf(node);
  const items = values.startRows && children.map((row) => row.values.base);
  const redo = (): void => {
    if (node.isRemoved || values.isReadOnly) return;
    if (items) editRows(node, children, items);
    else setEdit(node, { ...edit, value: edit?.failure ? values.base : value });
    readChildren(node, 'form');
    if (isDiscriminator(node)) switchVariant(node.parent!);
    Object.assign(values, { typed, isTyping });
  };
  return { node, start, isSent, redo };
}

/** All that the user has changed, parents first. While a save runs, a change back to the start is one too. */
export function keepEdits(form: Form): KeptEdit[] {
  const kept: KeptEdit[] = [];
  visitAll(form.root, (node) => {
    const { isEdited, isDirty, isTyping, edit } = node.values;
    const isUnsent = isTyping || differsFromSent(node) || (edit && isPutAway(node));
    if (isUnsent || (isEdited && isDirty)) kept.push(keep(node, !isUnsent && !!form.values.sent));
  });
  return kept;
}

/** Does an edit again that the running submit has sent, so that it still becomes the start when that ends. */
export function redoAsSent({ node, redo }: KeptEdit): void {
  redo();
  node.form.values.sent?.delete(node);
}
