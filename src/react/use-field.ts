'use client';

import { useMemo, useSyncExternalStore, type SyntheticEvent } from 'react';
import { controllerOf, type FieldController, type FieldOptions, type FieldState } from '../binding/controller/index.js';
import type { Draft, Field } from '../binding/index.js';
import type { Violation } from '../validation/violation.js';
import { useCommitEffect } from './commit-effect.js';
import { ariaOf, shownText, type Focusable } from './control.js';
import { noteEarlyText } from './early-text.js';
import { HookControl } from './hook-control.js';
import { errorIdOf, idOf, warningIdOf } from './page.js';
import { postedName } from './posted-name.js';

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
  /** The first warning that shows now. */
  readonly warning: string | undefined;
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
    readonly ref: (element: Focusable | null) => void;
  };
  /** For a control that reports a value, such as a date picker. While it has the focus, a change is a keystroke. */
  readonly valueProps: {
    readonly id: string;
    readonly name: string;
    readonly value: T | null;
    readonly onChange: (value: Draft<T> | null | undefined) => void;
    readonly onFocus: () => void;
    readonly onBlur: () => void;
    readonly ref: (element: Focusable | null) => void;
  };
  readonly labelProps: { readonly htmlFor: string };
  readonly errorProps: { readonly id: string; readonly 'aria-live': 'polite' };
  readonly warningProps: { readonly id: string; readonly 'aria-live': 'polite' };
}

const NO_OPTIONS = {};

/** Binds a controlled input, such as one from a UI kit. The component renders again when its field changes. */
export function useField<T>(reference: Field<T>, options?: UseFieldOptions<NoInfer<T>>): FieldBinding<T> {
  const field = controllerOf(reference);
  const { subscribe, getState } = field.valueStore;
  return useBinding<T>(field, useSyncExternalStore(subscribe, getState, getState), options);
}

/** Attaches an input to a field, and gives its props for a state. The caller decides when to render. */
export function useBinding<T>(
  field: FieldController,
  state: FieldState,
  options: UseFieldOptions<T> = NO_OPTIONS,
): FieldBinding<T> {
  const { type, converter, id = idOf(field) } = options;
  noteEarlyText(field, id);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- later options reach the control through update
  const control = useMemo(() => new HookControl(field, type, options as FieldOptions<never>), [field, type]);
  useCommitEffect(() => field.attach(control), [field, control]);
  const followed = control.followsState && state;
  useCommitEffect(() => control.update(options as FieldOptions<never>), [control, options, followed]);

  const { onChange, onFocus, onBlur, ref } = control;
  const value = state.value as T | null;
  const text = shownText(field, { inputType: control.inputType, converter }, state);
  const aria = ariaOf(field, state, type, { 'aria-describedby': options.describedBy });
  const { inputMode } = field.property;
  // A prop is left out, not `undefined`, so that it does not hide one that is written before the spread.
  const inputProps: Record<string, unknown> = {
    id,
    name: postedName(field, state, control.inputType),
    onChange,
    onFocus,
    onBlur,
    onCompositionEnd: control.pull,
    ref,
  };
  if (type !== 'file') inputProps['value'] = text;
  if (type === 'checkbox') inputProps['checked'] = value === true;
  if (type && type !== 'select') inputProps['type'] = type;
  if (!type && inputMode) inputProps['inputMode'] = inputMode;
  if (aria['aria-required']) inputProps['aria-required'] = true;
  if (aria['aria-invalid']) inputProps['aria-invalid'] = true;
  if (aria['aria-describedby']) inputProps['aria-describedby'] = aria['aria-describedby'];
  return {
    text,
    value,
    error: state.violations[0]?.message,
    violations: state.violations,
    warning: state.warnings[0]?.message,
    touched: state.touched,
    dirty: state.dirty,
    validating: state.validating,
    required: state.required,
    setText: control.setText,
    setValue: control.setValue,
    blur: control.leave,
    inputProps: inputProps as FieldBinding<T>['inputProps'],
    // Such a control writes its own text, whose format the form does not know.
    valueProps: { id, name: state.path, value, onChange: control.onValueChange, onFocus, onBlur, ref },
    labelProps: { htmlFor: id },
    errorProps: { id: errorIdOf(field), 'aria-live': 'polite' },
    warningProps: { id: warningIdOf(field), 'aria-live': 'polite' },
  };
}
