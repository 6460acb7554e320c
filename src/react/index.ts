'use client';

export type { BoundForm, Draft, FormError, FormOptions, FormSettings, FormState } from '../binding/bound-form.js';
export type { FieldOptions } from '../binding/controls.js';
export type { Field, FieldRef } from '../binding/field-ref.js';
export { ErrorSummary, type ErrorSummaryProps } from './error-summary.js';
export { FieldError, type FieldErrorProps } from './field-error.js';
export type { FormProps } from './form-props.js';
export { Input, Select, Textarea, type InputProps, type SelectProps, type TextareaProps } from './input.js';
export { Label, type LabelProps } from './label.js';
export { BoundFormProvider } from './provider.js';
export { useBoundForm, type ReactForm } from './use-bound-form.js';
export { useBoundState } from './use-bound-state.js';
export { useFieldArray, type FieldArray, type Row } from './use-field-array.js';
export { useField, type FieldBinding, type UseFieldOptions } from './use-field.js';
export { useValue } from './use-value.js';
