import type { ConversionContext } from '../conversion/converter.js';
import { usesCollections, usesDepth, usesNesting, usesOwnChecks } from '../model/features.js';
import { unreadable } from '../validation/type-mismatch.js';
import { hurryChecks } from './async-checks.js';
import { batch, reveal } from './batch.js';
import { equal } from './equal.js';
import { currentOf, enqueue, invalidate, NONE, pathOf, someUp, visitAll, type Edit, type Node } from './node.js';
import { forget, syncChildren } from './sync.js';
import { contextOf, converterOf, parse, type Format } from './text.js';

/** Text as it was typed. It is shown in place of the value until that is settled and accepted. */
export interface Typed {
  readonly text: string;
  readonly value?: unknown;
  readonly inputType?: string | undefined;
  readonly context?: ConversionContext;
  readonly composing?: boolean | undefined;
}

/** Notes what a node held when the running submit sent it, before the user changes that. */
function noteSent(node: Node): void {
  const { sent } = node.form;
  sent?.set(node, sent.get(node) ?? [node.seen, node.children]);
}

/** Makes an edit of a node. A value that the domain already has is none. */
export function put(node: Node, edit: Edit): void {
  if (node.readOnly || !node.parent) throw new TypeError(`"${pathOf(node)}" is read-only.`);
  noteSent(node);
  if (edit.failure || !equal(edit.value, currentOf(node))) someUp(node, (at) => void (at.parent && (at.server = NONE)));
  node.edit = edit.failure || !Object.is(edit.value, node.seen) ? edit : undefined;
  // Going back to an empty value may leave an object empty, which then has to go from the domain.
  if (usesNesting && someUp(node.parent, (above) => above.created)) node.edit = edit;
  node.edited = true;
  invalidate(node);
}

/** What an empty input assigns. A map entry that the user added goes again. */
const emptyOf = (node: Node): unknown =>
  usesCollections && node.parent?.property.key && node.start === undefined ? undefined : node.property.empty;

/** Like `put`, for a value that replaces all that the node holds. */
function replace(node: Node, edit: Edit): void {
  put(node, edit);
  if (!usesDepth) return;
  for (const child of node.children) {
    visitAll(child, noteSent);
    visitAll(child, forget);
  }
  if (node.property.target) node.created = !(node.replaced = true);
  syncChildren(node, true);
}

/** Runs a change of one node in a batch. A row that is gone may still send a blur. */
export const change = (node: Node, work: () => void): void =>
  usesCollections && node.removed ? undefined : batch(node.form, work);

/** Ends the edit of a node: its errors show, its async checks start, and a valid value is assigned. */
export function settle(node: Node, isLeft?: boolean): void {
  change(node, () => {
    node.typing = false;
    node.touched ||= !!isLeft;
    node.shown = reveal(node.form) || node.shown;
    if (usesOwnChecks) someUp(node, hurryChecks);
    enqueue(node);
  });
}

/** Takes text from an input. `isJunk` is for a native input that hides text which it cannot read. */
export function setText(node: Node, format: Format, text: string, composing?: boolean, isJunk?: boolean): void {
  const { form, typed } = node;
  const { inputType } = format;
  const { validateOn, commitOn, debounce } = form.options;
  change(node, () => {
    // Text that was begun in one locale is read in that locale to the end.
    const context =
      (node.typing && typed?.text && typed.inputType === inputType && typed.context) || contextOf(form, inputType);
    if (!composing) {
      const result = isJunk ? ({ ok: false } as const) : parse(node, format, text, context);
      // A native date input shows the locale's format, so that is the example for its junk.
      replace(
        node,
        result.ok
          ? { value: result.value ?? emptyOf(node) }
          : {
              value: node.seen,
              failure: () =>
                unreadable(
                  result,
                  converterOf(node, format)!,
                  contextOf(form, isJunk && inputType !== 'number' ? undefined : inputType),
                ),
            },
      );
      if (usesOwnChecks) {
        const delay = debounce ?? (validateOn === 'change' || commitOn === 'change' ? 0 : undefined);
        someUp(node, (at) => void (at.due = delay));
      }
      if (validateOn === 'change') node.shown = reveal(form);
    }
    node.typed = { text, value: currentOf(node), inputType, context, composing };
    node.typing = true;
    form.changed.add(node);
  });
}

/** Takes a value from code or from a choice, and settles it at once. */
export function setValue(node: Node, value: unknown): void {
  change(node, () => {
    replace(node, { value: value ?? emptyOf(node) });
    node.typed = undefined;
    settle(node);
  });
}
