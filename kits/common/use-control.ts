import {
  useField,
  useFieldInfo,
  type Field,
  type FieldBinding,
  type FieldInfo,
  type FieldOptions,
} from 'bound-form/react';
import { useId, type ReactNode } from 'react';
import type { FieldProps, TextProps } from './props';

/** What stands around an input. */
export interface Framing extends FieldInfo {
  readonly of: Field<unknown>;
  readonly hint: ReactNode;
  readonly hintId: string | undefined;
  readonly labelId: string;
  readonly disabled: boolean;
  /** Whether it is disabled or read-only, for a control that knows only the first. */
  readonly isLocked: boolean;
}

/** The same, and the binding of a controlled input. */
export interface Control<T> extends Framing {
  readonly field: FieldBinding<T>;
  readonly isInvalid: boolean;
  /** For the element that has the control's role. */
  readonly aria: Pick<FieldBinding<T>['inputProps'], 'aria-invalid' | 'aria-required' | 'aria-describedby'>;
}

export function useFraming(props: Pick<FieldProps<unknown>, 'of' | 'label' | 'hint' | 'disabled'>): Framing {
  const { of, hint, disabled = false } = props;
  const info = useFieldInfo(of);
  const id = useId();
  const label = props.label ?? info.label;
  const hintId = hint ? `${id}hint` : undefined;
  return { ...info, of, label, hint, hintId, labelId: `${id}label`, disabled, isLocked: disabled || info.readOnly };
}

/** `type` is that of `useField`. The component renders again only when its own field changes. */
export function useControl<T>(props: FieldProps<T> & Pick<FieldOptions<T>, 'converter'>, type?: string): Control<T> {
  const { of, id, converter, constraints, resetOnUnmount } = props;
  const framing = useFraming(props);
  const { label, hintId: describedBy } = framing;
  const field = useField(of, { id, label, converter, constraints, resetOnUnmount, type, describedBy });
  const aria = Object.fromEntries(Object.entries(field.inputProps).filter(([name]) => name.startsWith('aria-')));
  return { ...framing, field, aria, isInvalid: field.error !== undefined };
}

/** The props of a text control that go to its element as they are. */
export function attributesOf<T>(props: TextProps<T>): object {
  const { placeholder, autoComplete, autoFocus, inputMode, spellCheck } = props;
  const all = { placeholder, autoComplete, autoFocus, inputMode, spellCheck };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}

/** A blur handler for an element with several parts, which fires only when the focus leaves them all. */
export const onLeaving =
  (leave: () => void) =>
  ({ currentTarget, relatedTarget }: { currentTarget: Element; relatedTarget: EventTarget | null }): void => {
    if (!currentTarget.contains(relatedTarget as Node | null)) leave();
  };
