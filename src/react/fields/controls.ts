import type { ComponentType, ReactNode } from 'react';
import type { Field } from '../../binding/index.js';

/** What `<Fields>` gives to a control. The field's type is known only at run time, so it fits any control. */
export interface ControlProps {
  readonly of: Field<never>;
  /** Set for a row, an entry and a new key. Any other control finds its label with `useFieldInfo`. */
  readonly label?: string;
  readonly hint?: ReactNode;
}

type Control = ComponentType<ControlProps>;

/** The components that `<Fields>` draws with. `bound-form add` writes such a set. */
export interface Controls {
  /** For a value of any type that has a converter. It stands in for the next four. */
  readonly TextField: Control;
  readonly PasswordField?: Control;
  readonly NumberField?: Control;
  readonly DateField?: Control;
  readonly TimeField?: Control;
  readonly CheckboxField: Control;
  readonly SelectField: ComponentType<ControlProps & { readonly options?: readonly never[] }>;
  /** For a file, or a list of files. */
  readonly FileField: Control;
  /** For a list or set of an enum, and for a set of strings. Without them, these have rows. */
  readonly MultiSelectField?: Control;
  readonly TagsField?: Control;
  /** Frames an object, a list or a map, and shows its own error. */
  readonly Group: ComponentType<ControlProps & { readonly children: ReactNode }>;
  /** Lays out one row or entry beside its buttons. */
  readonly Row: ComponentType<{ readonly actions: ReactNode; readonly children: ReactNode }>;
  /** `label` names what the action applies to. An idle button does nothing, but keeps the focus. */
  readonly ActionButton: ComponentType<{
    readonly of: Field<unknown>;
    readonly action: 'add' | 'remove' | 'moveUp' | 'moveDown' | 'fillIn';
    readonly label: string;
    readonly id: string;
    readonly isIdle: boolean;
    readonly onClick: () => void;
  }>;
}

/** Draws one field in place of the fitting control. It may be a component, or a function that is written inline. */
export type Override = ComponentType<ControlProps>;
