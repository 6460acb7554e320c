// The one way into the engine for `react` and `inspector`.
export type { FieldOptions, FieldState, Format, Input, Readable } from '../input.js';
export { createAutoSaver, type AutoSaveStatus } from '../autosave/auto-saver.js';
export { carryOver } from '../snapshots/carry-over.js';
export type { FieldController, FormController } from './controller.js';
export { describeField } from './describe-field.js';
export { controllerOf } from './field-controller.js';
export { removeEntry } from './remove-entry.js';
export { createFormController } from './form-controller.js';
export { rowActionsOf } from './rows.js';
export { errorsOf, summaryHeadingOf } from './summary.js';
