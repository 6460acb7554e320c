'use client';

export type {
  BoundForm,
  Draft,
  FormError,
  FormOptions,
  FormSettings,
  FormState,
  Field,
  FieldRef,
  SubmitContext,
  SubmitOptions,
} from '../binding/index.js';
export type { FieldOptions } from '../binding/controller/index.js';
export { ErrorSummary, type ErrorSummaryProps } from './error-summary.js';
export { FieldError, FieldWarning, type FieldErrorProps } from './field-message.js';
export type { ControlProps, Controls } from './fields/controls.js';
export { Fields, type FieldsProps } from './fields/fields.js';
export type { FormProps } from './form-props.js';
export { Input, Select, Textarea, type InputProps, type SelectProps, type TextareaProps } from './input.js';
export { Label, type LabelProps } from './label.js';
export { BoundFormProvider } from './provider.js';
export { useAutoSave, type AutoSave, type AutoSaveOptions } from './use-auto-save.js';
export { useBoundForm, type ReactForm } from './use-bound-form.js';
export { useBoundState } from './use-bound-state.js';
export { useFieldArray, type FieldArray, type Row } from './use-field-array.js';
export { useFieldInfo, type FieldInfo } from './use-field-info.js';
export { useField, type FieldBinding, type UseFieldOptions } from './use-field.js';
export { useOffScreenRows } from './use-off-screen-rows.js';
export { useSteadyField } from './use-steady-field.js';
export { useStoredSnapshot, type StoredSnapshot, type StoredSnapshotOptions } from './use-stored-snapshot.js';
export { useValue } from './use-value.js';
export { useVariant, type Variant } from './use-variant.js';
