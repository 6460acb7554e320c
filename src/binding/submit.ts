import { INVALID } from '../messages/form-texts.js';
import type { Group } from '../model/group.js';
import { hurryChecks } from './async-checks.js';
import { batch, converge } from './batch.js';
import { commit } from './commit.js';
import { put } from './connector.js';
import type { Core } from './core.js';
import { createValue, isAbsent } from './draft.js';
import { errorsOf } from './findings.js';
import { locate } from './locate.js';
import { currentOf, enqueue, NONE, someUp, visitAll, type Node } from './node.js';
import { markStart } from './reset.js';

function prepare(node: Node, isRetry: boolean): void {
  for (const control of node.controls) control.pull?.();
  if (node.blank !== undefined && currentOf(node) == null && !node.readOnly && !someUp(node.parent, isAbsent)) {
    put(node, { value: node.blank && createValue(node.property) });
  }
  if (isRetry && node.edit) node.edit.thrown = undefined;
  if (isRetry) hurryChecks(node);
  node.due = 0;
  node.typing = false;
}

/**
 * Settles all text in a scope and shows its errors. The verdict is a promise only when async checks decide it.
 * The user may type on while they run, so everything is settled again after each wait.
 */
export function checkScope(form: Core, scope: readonly Node[], groups?: readonly Group[]): boolean | Promise<boolean> {
  const { epoch } = form;
  const attempt = (isFirst: boolean): boolean | Promise<boolean> => {
    if (form.epoch !== epoch) return false;
    let isValid = true;
    let isPending = false;
    batch(form, () => {
      form.step = groups;
      for (const top of scope) visitAll(top, (node) => prepare(node, isFirst));
      form.root.deep = true;
      enqueue(form.root);
      converge(form);
      for (const top of scope) {
        visitAll(top, (node) => {
          const isBroken = errorsOf(node).some((finding) => !groups || finding.step);
          const isAsking = form.asking.has(node);
          if (isBroken || isAsking || !groups) node.shown = node.touched = true;
          isValid &&= !isBroken;
          isPending ||= isAsking;
        });
      }
      form.summarised ||= !isValid;
    });
    return isValid && isPending ? answered().then(() => attempt(false)) : isValid;
  };
  const answered = async (): Promise<void> => {
    do await new Promise<void>((resolve) => (form.wake ??= []).push(resolve));
    while ([...form.asking].some((node) => someUp(node, (at) => scope.includes(at))));
  };
  return attempt(true);
}

/** Moves the focus to the errors. */
export const pointOut = (form: Core): void => (form.focusSummary ?? form.focus)?.();

/** The domain's value, for a caller who may keep it. */
export const valueOf = ({ domain }: Core): unknown => (domain.release ?? domain.get).call(domain);

/** Assigns what a buffered form holds. */
function commitAll(form: Core): boolean {
  batch(form, () => {
    const edited: Node[] = [];
    visitAll(form.root, (node) => node.edit && edited.push(node));
    if (edited.length) commit(form, edited);
    converge(form);
    // A setter may have thrown, or have made a valid value invalid.
    visitAll(form.root, (node) => (node.shown = true));
    form.summarised ||= form.root.faulty;
  });
  return !form.root.faulty;
}

/** Runs a submit. `onValid` is called before it returns when nothing had to be waited for. */
export async function submit(form: Core, onValid?: () => void): Promise<boolean> {
  if (form.submission) return false;
  const { root, epoch } = form;
  const submission = new AbortController();
  let isSaved = false;
  let isRefused: boolean;
  form.submission = submission;
  form.submitCount++;
  form.submitError = undefined;
  form.rejected = false;
  for (const node of form.showing) node.server = NONE;
  try {
    const verdict = checkScope(form, [root]);
    if ((verdict instanceof Promise ? await verdict : verdict) && commitAll(form)) {
      form.sent = new Map();
      onValid?.();
      try {
        await form.options.onSubmit?.(valueOf(form), { form: form.api, signal: submission.signal });
        isSaved = !form.rejected;
      } catch (error) {
        form.submitError = error;
      }
      isRefused = form.rejected;
    } else isRefused = form.epoch === epoch;
  } finally {
    batch(form, () => {
      const { sent } = form;
      form.submission = form.sent = undefined;
      if (!isSaved) return;
      visitAll(root, (node) => {
        markStart(node, ...(sent!.get(node) ?? []));
        node.touched = node.edited = sent!.has(node);
      });
    });
  }
  if (isRefused) pointOut(form);
  return isSaved;
}

/** Replaces the server's errors. */
export function setErrors(form: Core, errors: readonly { path?: string | undefined; message: string }[]): void {
  const cause = { ...INVALID, name: 'server', attributes: {} };
  batch(form, () => {
    for (const node of [...form.showing, ...(form.deferred ?? NONE)]) {
      node.server = NONE;
      form.changed.add(node);
    }
    for (const { path, message } of errors) {
      const target = locate(form.root, path ?? '', true) ?? form.root;
      const report = { message: message || undefined };
      target.server = [...target.server, { cause, report, value: currentOf(target), target }];
      form.changed.add(target);
    }
    form.rejected = errors.length > 0;
    form.summarised ||= form.rejected;
  });
}
