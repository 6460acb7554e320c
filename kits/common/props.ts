import type { Field, FieldOptions } from 'bound-form/react';
import type { ComponentProps, ReactNode } from 'react';

/** What every control takes. Without a `label`, it shows that of the model, or the field's name in plain words. */
export interface FieldProps<T> extends Omit<FieldOptions<NoInfer<T>>, 'converter'> {
  readonly of: Field<T>;
  readonly hint?: ReactNode;
  readonly disabled?: boolean | undefined;
}

type Attributes = 'placeholder' | 'autoComplete' | 'autoFocus' | 'inputMode' | 'spellCheck';

export interface TextProps<T>
  extends FieldProps<T>, Pick<FieldOptions<NoInfer<T>>, 'converter'>, Pick<ComponentProps<'input'>, Attributes> {}

export interface TextInputProps<T> extends TextProps<T> {
  /** `number` and `date` are left out, since a browser drops their text when it does not parse. */
  readonly type?: 'text' | 'email' | 'tel' | 'url' | 'search' | 'password';
  /** Stands at the end of the input: a unit, or a button. */
  readonly end?: ReactNode;
}

export interface TextareaProps extends TextProps<string> {
  readonly rows?: number;
}

export type Many<T> = readonly (T | null)[] | ReadonlySet<T | null>;

/** `V` is the field's value, and `T` one option. */
export interface ChoiceProps<T, V = T> extends FieldProps<V> {
  /** Default: the values of an enum, or yes and no for a boolean. */
  readonly options?: readonly NoInfer<T>[] | undefined;
  readonly labelOf?: ((option: NoInfer<T>) => string) | undefined;
  /** Tells objects apart. Default: the text that the property's converter gives, or else the label. */
  readonly keyOf?: ((option: NoInfer<T>) => string | number) | undefined;
  readonly placeholder?: string | undefined;
}

export type MultiSelectProps<T> = ChoiceProps<T, Many<T>>;

export interface AutocompleteProps<T> extends ChoiceProps<T> {
  readonly options: readonly NoInfer<T>[];
  /** Gets what the user types, for options that come from a server. They are then shown unfiltered. */
  readonly onSearch?: ((text: string) => void) | undefined;
}

export interface TagsProps extends FieldProps<Many<string>> {
  readonly placeholder?: string | undefined;
}

export interface GroupProps extends Pick<FieldProps<unknown>, 'of' | 'label' | 'hint'> {
  readonly children: ReactNode;
}

export interface RowProps {
  readonly actions: ReactNode;
  readonly children: ReactNode;
}

export interface ButtonProps extends Omit<ComponentProps<'button'>, 'color'> {
  readonly isPrimary?: boolean;
  readonly isBusy?: boolean;
}

export interface IconButtonProps extends Omit<ComponentProps<'button'>, 'color'> {
  readonly label: string;
}

/** A picker's values are ISO text: `2026-03-04` or `14:30`. */
export interface PickerProps {
  /** Names its button. */
  readonly label: string;
  readonly value: string | undefined;
  readonly locale: string;
  readonly disabled: boolean;
  readonly onPick: (value: string) => void;
}

export interface TimePickerProps extends PickerProps {
  readonly times: () => { readonly value: string; readonly label: string }[];
}
