'use client';

import { useMemo, type SyntheticEvent } from 'react';
import type { Draft } from '../binding/bound-form.js';
import { addControl, type FieldOptions } from '../binding/controls.js';
import { nodeOf, type Field } from '../binding/field-ref.js';
import { valueStoreOf } from '../binding/field-state.js';
import type { Violation } from '../validation/violation.js';
import { useCommitEffect } from './commit-effect.js';
import { ariaOf, shownText, type Aria } from './control.js';
import { noteEarlyText } from './early-text.js';
import { errorIdOf, idOf } from './elements.js';
import { connect, update, type Actions } from './hook-control.js';
import { useStore } from './use-store.js';

/** The second argument of `useField`. */
export interface UseFieldOptions<T> extends FieldOptions<T> {
  /** The `type` of a native `number`, `date` or `time` input, a `checkbox`, a `file`, or `'select'`, whose text has a fixed format. */
  readonly type?: string | undefined;
  /** Ids of hints, to stand before the error's in `aria-describedby`. */
  readonly describedBy?: string | undefined;
}

/** What `useField` returns. */
export interface FieldBinding<T> {
  readonly text: string;
  /** The draft value: what the text parses to, valid or not. */
  readonly value: T | null;
  /** The first message that shows now. */
  readonly error: string | undefined;
  readonly violations: readonly Violation[];
  readonly touched: boolean;
  readonly dirty: boolean;
  readonly validating: boolean;
  readonly required: boolean;
  /** Takes a keystroke. */
  readonly setText: (text: string) => void;
  /** Takes a choice, which is checked and assigned at once. */
  readonly setValue: (value: Draft<T> | null) => void;
  readonly blur: () => void;
  /** For any controlled input. `onChange` takes an event or a text. `ref` lets a failed submit focus it. */
  readonly inputProps: {
    readonly id: string;
    readonly name: string;
    readonly value: string;
    readonly type?: string;
    readonly checked?: boolean;
    readonly inputMode?: 'numeric' | 'decimal';
    readonly 'aria-invalid'?: true;
    readonly 'aria-required'?: true;
    readonly 'aria-describedby'?: string;
    readonly onChange: (change: { readonly target: unknown } | string) => void;
    readonly onFocus: () => void;
    readonly onBlur: () => void;
    readonly onCompositionEnd: (event: SyntheticEvent) => void;
    readonly ref: (element: HTMLElement | null) => void;
  };
  readonly labelProps: { readonly htmlFor: string };
  readonly errorProps: { readonly id: string; readonly 'aria-live': 'polite' };
}

const NO_OPTIONS = {};

/** Binds a controlled input, such as one from a UI kit. The component renders again when its field changes. */
export function useField<T>(field: Field<T>, options: UseFieldOptions<NoInfer<T>> = NO_OPTIONS): FieldBinding<T> {
  const node = nodeOf(field);
  const { type, converter, id = idOf(node) } = options;
  noteEarlyText(node, id);
  const state = useStore(valueStoreOf(node), (all) => all);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- later options reach the control through update
  const [control, actions, handlers] = useMemo(() => connect(node, type, options as FieldOptions<never>), [node, type]);
  useCommitEffect(() => addControl(node, control), [node, control]);
  useCommitEffect(() => update(node, control, options as FieldOptions<never>));

  const text = shownText(node, { inputType: control.inputType, converter }, state);
  const aria = ariaOf(node, state, type, { 'aria-describedby': options.describedBy });
  const { inputMode } = node.property;
  // A prop is left out, not `undefined`, so that it does not hide one that is written before the spread.
  const inputProps: Record<string, unknown> = { id, name: state.path, ...handlers };
  if (type !== 'file') inputProps['value'] = text;
  if (type === 'checkbox') inputProps['checked'] = state.value === true;
  if (type && type !== 'select') inputProps['type'] = type;
  if (!type && inputMode) inputProps['inputMode'] = inputMode;
  for (const name in aria) if (aria[name as keyof Aria]) inputProps[name] = aria[name as keyof Aria];
  return {
    text,
    value: state.value as T | null,
    error: state.violations[0]?.message,
    violations: state.violations,
    touched: state.touched,
    dirty: state.dirty,
    validating: state.validating,
    required: state.required,
    ...(actions as Pick<FieldBinding<T>, keyof Actions>),
    inputProps: inputProps as FieldBinding<T>['inputProps'],
    labelProps: { htmlFor: id },
    errorProps: { id: errorIdOf(node), 'aria-live': 'polite' },
  };
}
