import { abortAsks } from '../checks/async-checks.js';
import type { Input } from '../input.js';
import { addInput, collectAdditions, noteSecret, removeInput } from '../inputs/attachments.js';
import type { Node } from '../state.js';
import { forget } from '../transaction/forget.js';
import { transactOn } from '../transaction/transaction.js';
import { markStale } from '../tree/marks.js';
import { stopTyping } from '../values/edits.js';

/** Takes in what a node's inputs add to it. An input for a whole object changes where that shows its errors. */
export function updateInputs(node: Node): void {
  if (collectAdditions(node) || node.property.target) transactOn(node, () => markStale(node));
}

function followDetachment(node: Node, { options }: Input): void {
  const isLast = !node.inputs.attached.length;
  if (isLast) {
    if (options.resetOnUnmount) forget(node);
    // A submit may be waiting for the answer.
    if (!node.form.operations.submission) abortAsks(node);
    stopTyping(node);
    markStale(node);
  }
  // The input's own constraints go on holding back the text that they refused.
  if (!node.values.edit || !isLast) updateInputs(node);
}

/** Adds an input to a node, and returns the function that takes it away. */
export function attachInput(node: Node, input: Input): () => void {
  addInput(node, input);
  noteSecret(node);
  return () => {
    const { form, values, display, inputs } = node;
    const isInUse = values.isEdited || display.showsErrors || inputs.constraints.length > 0;
    removeInput(node, input);
    if (!isInUse) return;
    // StrictMode and a changed ref take an input away and put one back at once.
    queueMicrotask(() => {
      // A form that is only hidden comes back with its inputs.
      if (form.values.stopListening) transactOn(node, () => followDetachment(node, input));
    });
  };
}
