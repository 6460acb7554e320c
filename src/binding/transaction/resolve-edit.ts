import { show } from '../display/visibility.js';
import { violationsOf } from '../display/wording.js';
import { attempt } from '../log.js';
import type { Finding, Node } from '../state.js';
import { closest } from '../tree/nodes.js';
import { violationPathOf } from '../tree/paths.js';
import { assignEdits } from '../values/assign.js';
import { isPutAway } from '../values/current.js';
import { draftOf } from '../values/draft.js';
import { dropText, markAnnounced } from '../values/edits.js';
import { textOf } from '../values/text.js';

/** A node and, for a collection, its elements: what `validateValue` would check. */
const withElements = (node: Node): Node[] =>
  node.property.element && !node.values.edit?.isForced ? [node, ...node.children.flatMap(withElements)] : [node];

function announceRefusal(node: Node, parts: readonly Node[], refusals: readonly Finding[]): void {
  const { form } = node;
  const { onViolation } = form.operations.options;
  const { typed } = node.values;
  markAnnounced(node);
  if (form.display.isRevealing) parts.forEach(show);
  if (!onViolation) return;
  form.transaction.afterwards.push(() => {
    const text = typed?.text ?? textOf(node, draftOf(node));
    const refusal = { path: violationPathOf(node), text, violations: violationsOf(refusals) };
    attempt(form, 'onViolation', () => onViolation(refusal));
  });
}

/** Assigns a node's edit when its moment has come, or tells `onViolation` that it is refused. */
export function resolveEdit(node: Node): void {
  const { form } = node;
  const { edit, isTyping } = node.values;
  if (closest(node, isPutAway)) return;
  const parts = withElements(node);
  const isForced = edit?.isForced && edit.thrown === undefined;
  const refusals = parts.flatMap((part) => part.checks.found).filter((finding) => finding.holdsBack);
  if (edit && refusals.length && !isForced) {
    if (!isTyping && !edit.isAnnounced) announceRefusal(node, parts, refusals);
    return;
  }
  if (!isTyping) dropText(node);
  const { commitOn = 'blur' } = form.operations.options;
  const isDue = commitOn === 'change' || (commitOn === 'blur' && !isTyping);
  const waitsForParent = closest(node.parent, (above) => above.values.edit);
  const waitsForAnswer = !isForced && parts.some((part) => part.checks.isWaiting);
  if (!edit || !isDue || waitsForParent || waitsForAnswer) return;
  const refused = assignEdits(form, [node]);
  if (refused && !isTyping) show(refused);
}
