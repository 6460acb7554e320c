'use client';

import {
  createElement,
  forwardRef,
  useMemo,
  type ComponentProps,
  type ComponentType,
  type ElementType,
  type ReactElement,
  type Ref,
} from 'react';
import { controllerOf, type FieldOptions } from '../binding/controller/index.js';
import type { Field } from '../binding/index.js';
import { useCommitEffect } from './commit-effect.js';
import { ariaOf } from './control.js';
import { noteEarlyText } from './early-text.js';
import { ElementControl, type Props } from './element-control.js';
import { checkKind, kindOf, selectKind, textareaKind, type Kind } from './element-kinds.js';
import { warnOfMissingElement, warnOfValueProp } from './mistakes.js';
import { idOf, idPart } from './page.js';

type Bound<T, Tag extends 'input' | 'select' | 'textarea'> = FieldOptions<NoInfer<T>> & {
  readonly of: Field<T>;
} & Omit<ComponentProps<Tag>, 'value' | 'defaultValue' | 'checked' | 'defaultChecked'>;

/** The props of `<Input>`. `value` is only for a radio or checkbox: the text of the value that it stands for. */
export type InputProps<T> = Bound<T, 'input'> & { readonly value?: string | number | undefined };

/** The props of `<Select>`. */
export type SelectProps<T> = Bound<T, 'select'>;

/** The props of `<Textarea>`. */
export type TextareaProps<T> = Bound<T, 'textarea'>;

/** `as` is a component that hands its props and its ref on to the native element. `P` is its props. */
type Styled<P, Own> = Own & { readonly as?: ComponentType<P> | undefined } & NoInfer<
    Omit<P, keyof Own | 'value' | 'defaultValue' | 'checked' | 'defaultChecked'>
  >;

type AnyProps = Props & { readonly of: Field<unknown>; readonly type?: string; readonly as?: ElementType | undefined };

function useElement(tag: string, kind: Kind, type: string | undefined, props: AnyProps, ref: Ref<never>): ReactElement {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- the control reads these, and the element must not get them
  const { of, as = tag, converter, constraints, label, resetOnUnmount, value, ...rest } = props;
  const field = controllerOf(of);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- later props reach the control through update
  const control = useMemo(() => new ElementControl(field, kind, type, props, ref), [field, type, ref]);
  const state = field.store.getState();
  useCommitEffect(() => {
    if (process.env.NODE_ENV !== 'production' && props.as) warnOfMissingElement(field, control.element, tag);
    control.update(props, state);
  });
  // Each choice of a group has an id of its own.
  const isOneOfMany = kind === checkKind && control.blank !== false && value !== undefined;
  if (process.env.NODE_ENV !== 'production' && kind !== checkKind && value !== undefined) warnOfValueProp(field);
  return createElement(as, {
    id: isOneOfMany ? `${idOf(field)}:${idPart(value)}` : idOf(field),
    name: control,
    inputMode: control.inputType ? undefined : field.property.inputMode,
    readOnly: state.readOnly || undefined,
    // A part of the page that hydrates late finds the form already in the browser's locale.
    suppressHydrationWarning: true,
    ...rest,
    ...(kind === checkKind && value !== undefined && { value }),
    ...ariaOf(field, state, type, props),
    ...control.fixed,
  });
}

/** An `<input>` of any type, bound to a field. It takes a keystroke with no render. */
export const Input = /* @__PURE__ */ forwardRef(function Input(props: AnyProps, ref: Ref<never>) {
  return useElement('input', kindOf(props.type), props.type, props, ref);
}) as <T, P>(props: Styled<P, InputProps<T>>) => ReactElement;

/** A `<select>`. Each option's `value` is text for the converter, and `''` is `null`. With `multiple` it binds a list. */
export const Select = /* @__PURE__ */ forwardRef(function Select(props: AnyProps, ref: Ref<never>) {
  return useElement('select', selectKind, 'select', props, ref);
}) as <T, P>(props: Styled<P, SelectProps<T>>) => ReactElement;

/** A `<textarea>`, bound to a field. */
export const Textarea = /* @__PURE__ */ forwardRef(function Textarea(props: AnyProps, ref: Ref<never>) {
  const field = controllerOf(props.of);
  noteEarlyText(field, props.id ?? idOf(field));
  return useElement('textarea', textareaKind, undefined, props, ref);
}) as <T, P>(props: Styled<P, TextareaProps<T>>) => ReactElement;
