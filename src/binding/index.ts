export type {
  BoundForm,
  Draft,
  FormError,
  FormOptions,
  FormSettings,
  FormState,
  SubmitContext,
  SubmitOptions,
} from './bound-form.js';
export { createBoundForm, type HeadlessForm } from './create-bound-form.js';
export type { Field, FieldRef } from './field.js';
export type { FormSnapshot } from './snapshots/format.js';
export { restoreSnapshot, takeSnapshot } from './snapshots/snapshot.js';
