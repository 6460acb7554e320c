'use client';

import { createElement, forwardRef, useMemo, type ComponentProps, type ReactElement, type Ref } from 'react';
import { controllerOf, type FieldController } from '../binding/controller/index.js';
import type { Field } from '../binding/index.js';
import { refTo } from './dom.js';
import { errorIdOf, viewOf, warningIdOf } from './page.js';

/** The props of `<FieldError>` and `<FieldWarning>`. */
export interface FieldErrorProps extends Omit<ComponentProps<'span'>, 'children'> {
  readonly of: Field<unknown>;
}

type Messages = 'violations' | 'warnings';

function showMessage(
  field: FieldController,
  which: Messages,
  element: HTMLElement,
  id: string | undefined,
): () => void {
  const { store } = field;
  const view = viewOf(field);
  const places = which === 'violations' ? 1 : 0;
  let shown: string | undefined;
  const paint = (): void => {
    const message = store.getState()[which][0]?.message ?? '';
    if (message !== (shown ?? element.textContent)) element.textContent = message;
    shown = message;
  };
  if (id) view[`${which}Id`] = id;
  view.errorPlaces = (view.errorPlaces ?? 0) + places;
  paint();
  const unsubscribe = store.subscribe(paint);
  return () => {
    view.errorPlaces! -= places;
    unsubscribe();
  };
}

function fixedProps(field: FieldController, which: Messages, outer: Ref<HTMLElement>, id: string | undefined): object {
  return {
    ref: refTo(outer, (element) => showMessage(field, which, element, id)),
    // For a server's markup. Later messages are written to the element.
    children: field.store.getState()[which][0]?.message,
  };
}

function useMessage(
  which: Messages,
  { of, id, ...rest }: Omit<FieldErrorProps, 'ref'>,
  outer: Ref<HTMLSpanElement>,
): ReactElement {
  const field = controllerOf(of);
  const fixed = useMemo(() => fixedProps(field, which, outer, id), [field, which, outer, id]);
  return createElement('span', {
    id: id ?? (which === 'violations' ? errorIdOf(field) : warningIdOf(field)),
    'aria-live': 'polite',
    suppressHydrationWarning: true,
    ...rest,
    ...fixed,
  });
}

/** A `<span>` with a field's first error. It is always there, empty or not, so that screen readers announce it. */
export const FieldError = /* @__PURE__ */ forwardRef(function FieldError(
  props: Omit<FieldErrorProps, 'ref'>,
  outer: Ref<HTMLSpanElement>,
) {
  return useMessage('violations', props, outer);
}) as (props: FieldErrorProps) => ReactElement;

/** The same for its first warning. */
export const FieldWarning = /* @__PURE__ */ forwardRef(function FieldWarning(
  props: Omit<FieldErrorProps, 'ref'>,
  outer: Ref<HTMLSpanElement>,
) {
  return useMessage('warnings', props, outer);
}) as (props: FieldErrorProps) => ReactElement;
