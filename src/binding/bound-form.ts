import type { Domain } from '../domain/domain.js';
import type { Group } from '../model/group.js';
import type { Settings } from '../validation/settings.js';
import type { Violation } from '../validation/violation.js';
import type { Field, FieldRef, Whole } from './field.js';

/** A `T` that is still being filled in: anything in it may be `null` or missing. */
export type Draft<T> = T extends readonly (infer E)[]
  ? readonly (Draft<E> | null)[]
  : T extends Whole
    ? T
    : { [K in keyof T]?: Draft<T[K]> | null | undefined };

/** When something happens to a field. */
export type Moment = 'blur' | 'change' | 'submit';

/** The options that `<BoundFormProvider>` can give to every form. */
export interface FormSettings extends Settings {
  /** When a field's errors first show. Default: `'blur'`. */
  readonly validateOn?: Moment | undefined;
  /** When valid values are assigned. `'submit'` assigns all of them or none. Default: `'blur'`. */
  readonly commitOn?: Moment | undefined;
  /** Starts async checks while the user types, after a pause of this many milliseconds. */
  readonly debounce?: number | undefined;
  /** Sets an optional object that was loaded to `null` when the user empties all its fields. Default: it stays. */
  readonly nullWhenEmpty?: boolean | undefined;
  /** Has the name of each number or date input tell `parseFormData` how to read its text: `price;locale=de-DE`. */
  readonly postFormats?: boolean | undefined;
}

/** An error from a server. A `Violation` is one too. */
export interface FormError {
  /** Without one, or with one that the form lacks, the error shows at form level. */
  readonly path?: string | undefined;
  readonly message: string;
  readonly constraint?: string | undefined;
  readonly invalidValue?: unknown;
}

/** A submit button. Where there is no DOM, it is whatever has its name and value. */
export type Submitter = typeof globalThis extends {
  HTMLButtonElement: { prototype: infer Button };
  HTMLInputElement: { prototype: infer Input };
}
  ? Button | Input
  : { readonly name: string; readonly value: string };

/** What `form.submit` takes. */
export interface SubmitOptions {
  /** The groups to check this once, in place of the form's. */
  readonly groups?: readonly Group[] | undefined;
  readonly submitter?: Submitter | null | undefined;
}

/** The second argument of `onSubmit` and `onSaveDraft`. */
export interface SubmitContext<T> {
  readonly form: BoundForm<T>;
  /** Aborts when the form unmounts. */
  readonly signal: AbortSignal;
  /** The button that was pressed, or `null`. */
  readonly submitter: Submitter | null;
}

/** The second argument of `useBoundForm` and `createBoundForm`. `O` is the output of a model's schema. */
export interface FormOptions<T, O = T> extends Omit<FormSettings, 'groups'> {
  /** The groups in force, or a function that picks them from the draft and, during a submit, from its button. */
  readonly groups?:
    | readonly Group[]
    | ((draft: Draft<T>, context: { readonly submitter: Submitter | null }) => readonly Group[])
    | undefined;
  /** Start values. They are read once, and never changed. */
  readonly initial?: Draft<T> | undefined;
  /** Data that may arrive late or be fetched again. Each time that it differs it becomes the start, and edits stay. */
  readonly values?: Draft<T> | null | undefined;
  /** Errors to show from the first render, for a page that a server renders again after a post. They are read once. */
  readonly initialErrors?: readonly FormError[] | undefined;
  /** Binds both ways, in place of `initial`. */
  readonly domain?: Domain<T> | Domain<Draft<T>> | undefined;
  /** Gets the domain's value once all is valid, or for a model from a schema its output. */
  readonly onSubmit?: ((value: O, context: SubmitContext<T>) => unknown) | undefined;
  /** Gets the draft, valid or not, from a button with `formNoValidate`. */
  readonly onSaveDraft?: ((draft: Draft<T>, context: SubmitContext<T>) => unknown) | undefined;
  /** Called once for each text or value that is refused. */
  readonly onViolation?: ((refusal: { path: string; text: string; violations: Violation[] }) => void) | undefined;
}

/** The state of a whole form. */
export interface FormState {
  readonly dirty: boolean;
  /** Whether no rule is known to be broken, whether its error shows or not. A server's errors do not count. */
  readonly valid: boolean;
  readonly validating: boolean;
  readonly submitting: boolean;
  readonly submitCount: number;
  /** What `onSubmit` threw at the last submit. */
  readonly submitError: unknown;
  /** The errors that show now. */
  readonly violations: readonly Violation[];
}

/** What `form.validate` checks. */
export interface StepOptions {
  /** Default: the form's groups. */
  readonly groups?: readonly Group[] | undefined;
  /** These fields and all that they hold. Default: every field. */
  readonly fields?: readonly (Field<unknown> | string)[] | undefined;
  /** `false` leaves the focus where it is when there are errors. */
  readonly focus?: boolean | undefined;
}

/** A form on a model. It never changes identity, and its methods need no `this`. */
export interface BoundForm<T> {
  readonly fields: FieldRef<T>;
  /** The reference at a path. `lines[0]` is whichever row is first now. It throws for a path that is not there. */
  field<V = unknown>(path: string): FieldRef<V>;
  /** Resolves `true` when all was valid, and `onSubmit` neither threw nor set errors. */
  submit(options: SubmitOptions): Promise<boolean>;
  submit(): Promise<boolean>;
  /** Calls `onSaveDraft`, and resolves `true` when that neither threw nor set errors. */
  saveDraft(options: Pick<SubmitOptions, 'submitter'>): Promise<boolean>;
  saveDraft(): Promise<boolean>;
  /** Shows errors without submitting, for a wizard's step. */
  validate(options?: StepOptions): Promise<boolean>;
  /** The domain's value. Until a submit has passed, required properties may still be empty. */
  getValue(): T;
  /** The domain's value with every parsed value laid over it, valid or not. */
  getDraft(): Draft<T>;
  /** What differs from the start in the draft. A list that differs is there whole. */
  getChanges(): Draft<T>;
  /** Checks and assigns a value as if the user had entered it. */
  setValue<V>(field: Field<V>, value: NoInfer<Draft<V>> | null): void;
  /** Shows a server's errors, in place of its earlier ones. An unknown path shows at form level. */
  setErrors(errors: readonly FormError[]): void;
  /** Goes back to the start, or makes `value` the start. `keepEdits` keeps what the user has changed. */
  reset(value?: Draft<T>, options?: { readonly keepEdits?: boolean | undefined }): void;
  /** Binds another object, and starts fresh. */
  setDomain(domain: Domain<T> | Domain<Draft<T>>): void;
  /** Reads the domain again, after a change that could not be seen. */
  refresh(): void;
  getState(): FormState;
  subscribe(listener: (state: FormState) => void): () => void;
}
