'use client';

import { createElement, forwardRef, useMemo, type ComponentProps, type ReactElement, type Ref } from 'react';
import { nodeOf, type Field } from '../binding/field-ref.js';
import { storeOf } from '../binding/field-state.js';
import type { Node } from '../binding/node.js';
import { errorIdOf, refTo } from './elements.js';

/** The props of `<FieldError>`. */
export interface FieldErrorProps extends Omit<ComponentProps<'span'>, 'children'> {
  readonly of: Field<unknown>;
}

function showErrors(node: Node, element: HTMLElement, id: string | undefined): () => void {
  const store = storeOf(node);
  let shown: string | undefined;
  const paint = (): void => {
    const message = store.getState().violations[0]?.message ?? '';
    if (message !== (shown ?? element.textContent)) element.textContent = message;
    shown = message;
  };
  if (id) node.errorId = id;
  paint();
  return store.subscribe(paint);
}

/** A `<span>` with a field's first error. It is always there, empty or not, so that screen readers announce it. */
export const FieldError = /* @__PURE__ */ forwardRef(function FieldError(
  { of, ...rest }: Omit<FieldErrorProps, 'ref'>,
  outer: Ref<HTMLSpanElement>,
) {
  const node = nodeOf(of);
  const { id } = rest;
  const fixed = useMemo(
    () => ({
      ref: refTo(outer, (element) => showErrors(node, element, id)),
      // For a server's markup. Later messages are written to the element.
      children: node.violations[0]?.message,
    }),
    [node, outer, id],
  );
  return createElement('span', {
    id: errorIdOf(node),
    'aria-live': 'polite',
    suppressHydrationWarning: true,
    ...rest,
    ...fixed,
  });
}) as (props: FieldErrorProps) => ReactElement;
