'use client';

import { createElement, forwardRef, useMemo, type ComponentProps, type ReactElement, type Ref } from 'react';
import { nodeOf, type Field } from '../binding/field-ref.js';
import { storeOf } from '../binding/field-state.js';
import { siteOf } from '../binding/findings.js';
import type { Node } from '../binding/node.js';
import { labelOf } from '../messages/wording.js';
import { idOf, refTo } from './elements.js';
import { useStore } from './use-store.js';

/** The props of `<Label>`. */
export interface LabelProps extends ComponentProps<'label'> {
  readonly of: Field<unknown>;
}

function followInput(node: Node, element: HTMLLabelElement, own: string | undefined): () => void {
  const store = storeOf(node);
  const paint = (): void => {
    const id = own ?? store.getState().inputId ?? idOf(node);
    if (element.htmlFor !== id) element.htmlFor = id;
  };
  paint();
  return store.subscribe(paint);
}

function ModelLabel({ node }: { readonly node: Node }): string {
  return useStore(storeOf(node), ({ path }) => labelOf(siteOf(node), node.form.context) ?? path);
}

/** A `<label>` for a field's input. Without children, it shows the label that the model gives. */
export const Label = /* @__PURE__ */ forwardRef(function Label(
  { of, children, htmlFor, ...rest }: Omit<LabelProps, 'ref'>,
  outer: Ref<HTMLLabelElement>,
) {
  const node = nodeOf(of);
  const ref = useMemo(() => refTo(outer, (element) => followInput(node, element, htmlFor)), [node, outer, htmlFor]);
  return createElement(
    'label',
    { htmlFor: htmlFor ?? idOf(node), ...rest, ref },
    children ?? createElement(ModelLabel, { node }),
  );
}) as (props: LabelProps) => ReactElement;
