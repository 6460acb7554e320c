export type { BoundForm, Draft, FormError, FormOptions, FormSettings, FormState } from './bound-form.js';
export { createBoundForm, type HeadlessForm } from './create-bound-form.js';
export type { Field, FieldRef } from './field-ref.js';
