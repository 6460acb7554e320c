import type { FieldController, FormController } from '../binding/controller/index.js';

/** What React knows of a field, beyond what the engine does. */
export interface FieldView {
  /** The default id of its input, and the ids that a caller gave to its messages. */
  id?: string;
  violationsId?: string;
  warningsId?: string;
  /** How many elements show its error. */
  errorPlaces?: number;
  /** Its entry in `useFieldArray`. */
  row?: object;
  /** Kept by `useFieldInfo`: its name in plain words, and what was last given out. */
  words?: string;
  facts?: object;
  /** Kept by `followChoices`. */
  choices?: object;
  /** Set on a list whose rows are not all on the page. It puts one there. */
  showRow?: ((index: number) => void) | undefined;
}

/** How to reach the errors in such lists. */
export interface OffScreenRows {
  /** Whether a field is in one of their rows. */
  holds(field: FieldController): boolean;
  /** Puts a field's row on the page, and focuses its input. */
  reveal(field: FieldController): void;
  /** Does that for the form's first error, and says whether that is in such a row. */
  revealFirst(form: FormController, firstOnPage: FieldController | undefined): boolean;
}

/** The same for a whole form. It is the view of the root. */
export interface Page extends FieldView {
  /** Whether the inputs may have been on screen before React took them over. */
  isHydrated?: boolean;
  /** Whether the `values` option is there, and has no data yet. */
  awaitsValues?: boolean;
  /** Set while there is an error summary, which takes the focus after a refusal. */
  focusSummary?: (() => void) | undefined;
  /** The last submit event that `formProps` has handled. */
  handledEvent?: Event;
  /** Set by `useOffScreenRows`, so that only its users ship the code. */
  offScreenRows?: OffScreenRows;
  /** The wait for an input of such a row. */
  revealing?: ReturnType<typeof setTimeout>;
  /** Kept by `Renamer`. */
  renamers?: Set<object>;
}

export const viewOf = (field: FieldController): FieldView => (field.view ??= {});

export const pageOf = (form: FormController): Page => viewOf(form.root);

export const idPart = (value: unknown): string => `${value as string}`.replace(/\s/g, '_');

/** The default id of a field's input. A row counts by its key, so its ids stay as it moves. */
export const idOf = (field: FieldController): string =>
  (viewOf(field).id ??= field.parent ? `${idOf(field.parent)}-${idPart(field.steadyKey)}` : 'form');

export const errorIdOf = (field: FieldController): string => viewOf(field).violationsId ?? `${idOf(field)}:error`;

export const warningIdOf = (field: FieldController): string => viewOf(field).warningsId ?? `${idOf(field)}:warning`;
