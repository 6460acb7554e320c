'use client';

import { createElement, forwardRef, useMemo, type ComponentProps, type ReactElement, type Ref } from 'react';
import { controllerOf, type FieldController } from '../binding/controller/index.js';
import type { Field } from '../binding/index.js';
import { refTo } from './dom.js';
import { idOf } from './page.js';
import { useStore } from './use-store.js';

/** The props of `<Label>`. */
export interface LabelProps extends ComponentProps<'label'> {
  readonly of: Field<unknown>;
}

function followInput(field: FieldController, element: HTMLLabelElement, own: string | undefined): () => void {
  const { store } = field;
  const paint = (): void => {
    const id = own ?? store.getState().inputId ?? idOf(field);
    if (element.htmlFor !== id) element.htmlFor = id;
  };
  paint();
  return store.subscribe(paint);
}

function ModelLabel({ field }: { readonly field: FieldController }): string {
  return useStore(field.store, ({ path }) => field.label() ?? path);
}

/** A `<label>` for a field's input. Without children, it shows the label that the model gives. */
export const Label = /* @__PURE__ */ forwardRef(function Label(
  { of, children, htmlFor, ...rest }: Omit<LabelProps, 'ref'>,
  outer: Ref<HTMLLabelElement>,
) {
  const field = controllerOf(of);
  const ref = useMemo(() => refTo(outer, (element) => followInput(field, element, htmlFor)), [field, outer, htmlFor]);
  return createElement(
    'label',
    { htmlFor: htmlFor ?? idOf(field), ...rest, ref },
    children ?? createElement(ModelLabel, { field }),
  );
}) as (props: LabelProps) => ReactElement;
