'use client';

import { createElement, forwardRef, useMemo, type ComponentProps, type ReactElement, type Ref } from 'react';
import type { FieldOptions } from '../binding/connector.js';
import { nodeOf, type Field } from '../binding/field-ref.js';
import { useCommitEffect } from './commit-effect.js';
import { ariaOf } from './control.js';
import { defaultIdOf, ElementControl, type Props } from './element-control.js';

type Bound<T, Tag extends 'input' | 'select' | 'textarea'> = FieldOptions<NoInfer<T>> & {
  readonly of: Field<T>;
} & Omit<ComponentProps<Tag>, 'value' | 'defaultValue' | 'checked' | 'defaultChecked'>;

/** The props of `<Input>`. `value` is only for a radio or checkbox: the text of the value that it stands for. */
export type InputProps<T> = Bound<T, 'input'> & { readonly value?: string | number | undefined };

/** The props of `<Select>`. */
export type SelectProps<T> = Bound<T, 'select'>;

/** The props of `<Textarea>`. */
export type TextareaProps<T> = Bound<T, 'textarea'>;

type AnyProps = Props & { readonly of: Field<unknown>; readonly type?: string };

function useElement(tag: string, props: AnyProps, ref: Ref<never>): ReactElement {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the control reads these, and the element must not get them
  const { of, converter, constraints, label, resetOnUnmount, ...rest } = props;
  const node = nodeOf(of);
  const type = tag === 'select' ? tag : props.type;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- later props reach the control through update
  const control = useMemo(() => new ElementControl(node, type, props, ref), [node, type, ref]);
  useCommitEffect(() => control.update(props));
  const state = node.store!.getState();
  const aria = ariaOf(node, state, type, props['aria-describedby']);
  return createElement(tag, {
    id: defaultIdOf(node, control, props.value),
    name: control,
    inputMode: control.inputType ? undefined : node.property.inputMode,
    readOnly: state.readOnly || undefined,
    // A part of the page that hydrates late finds the form already in the browser's locale.
    suppressHydrationWarning: true,
    ...aria,
    ...rest,
    'aria-describedby': aria['aria-describedby'],
    ...control.fixed,
  });
}

/** An `<input>` of any type, bound to a field. It takes a keystroke with no render. */
export const Input = /* @__PURE__ */ forwardRef(function Input(props: AnyProps, ref: Ref<never>) {
  return useElement('input', props, ref);
}) as <T>(props: InputProps<T>) => ReactElement;

/** A `<select>`. Each option's `value` is text for the converter, and `''` is `null`. With `multiple` it binds a list. */
export const Select = /* @__PURE__ */ forwardRef(function Select(props: AnyProps, ref: Ref<never>) {
  return useElement('select', props, ref);
}) as <T>(props: SelectProps<T>) => ReactElement;

/** A `<textarea>`, bound to a field. */
export const Textarea = /* @__PURE__ */ forwardRef(function Textarea(props: AnyProps, ref: Ref<never>) {
  return useElement('textarea', props, ref);
}) as <T>(props: TextareaProps<T>) => ReactElement;
