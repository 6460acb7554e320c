import type { FieldController, FormController } from '../binding/controller/index.js';
import { controlsOf, elementOf, type Focusable } from './control.js';
import type { Native } from './dom.js';
import { warnOfUnseenErrors } from './mistakes.js';
import { pageOf } from './page.js';

/** An input that can take the focus. */
export interface Target {
  readonly field: FieldController;
  readonly element: HTMLElement | null;
  readonly focusable: Focusable;
}

/** The inputs of some fields, in page order. One query is quicker than comparing each pair. */
export function* targetsOf(fields: Iterable<FieldController>): Generator<Target> {
  const placed = new Map<Element, Target>();
  const handles: Target[] = [];
  for (const field of fields) {
    for (const control of controlsOf(field)) {
      const element = elementOf(control);
      const focusable = typeof control.handle?.focus === 'function' ? control.handle : element;
      if (!focusable) continue;
      const target = { field, element, focusable };
      if (element) placed.set(element, target);
      if (focusable !== element) handles.push(target);
    }
  }
  const [any] = placed.keys();
  const root = any?.getRootNode() as ParentNode | undefined;
  const unplaced = new Set(handles);
  for (const element of root?.querySelectorAll<Native>('input,select,textarea,button,[tabindex]') ?? []) {
    const target = placed.get(element);
    if (target) unplaced.delete(target);
    if (target && !element.disabled) yield target;
  }
  yield* unplaced;
}

/** Moves the focus to the errors of a refused submit. */
export function pointOutErrors(form: FormController): void {
  const { focusSummary, offScreenRows } = pageOf(form);
  if (focusSummary) return focusSummary();
  const [first] = targetsOf(form.invalidFields());
  if (offScreenRows?.revealFirst(form, first?.field)) return;
  first?.focusable.focus();
  if (process.env.NODE_ENV !== 'production') warnOfUnseenErrors(form);
}
