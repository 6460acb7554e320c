import type { Group } from './group.js';
import type { Kind } from './kind.js';

/** The attributes of a constraint, such as `{ min: 2, max: 5 }`. */
export type Attributes = Readonly<Record<string, unknown>>;

/** What a message function gets: the constraint's attributes, and these. */
export interface MessageValues extends Attributes {
  readonly validatedValue: unknown;
  readonly label: string;
  readonly path: string;
  readonly locale: string;
  /** Tells text from a list where there is no value, as in a hint. A rule on a whole object has none. */
  readonly propertyKind?: Kind | undefined;
}

/** A template, or a function whose result is shown as it is. */
export type Message = string | ((values: MessageValues) => string);

/** One violation that a checker words or places itself. */
export interface Report {
  /** Relative to the checked value. */
  readonly path?: string | undefined;
  /** Shown as it is, so it may quote the user. Only a lone `{key}` is looked up. Default: the constraint's message. */
  readonly message?: string | undefined;
  /** A template in place of the constraint's message. It is filled in, so it must not quote the user. */
  readonly template?: string | undefined;
  /** More values for the message template. */
  readonly attributes?: Attributes | undefined;
}

/** The API clients that checkers use. Add members by declaration merging to type them. */
export interface Services {
  readonly [name: string]: unknown;
}

/** The second argument of a checker. */
export interface CheckContext {
  /** Aborted when the answer of an async check is no longer wanted. */
  readonly signal: AbortSignal;
  readonly now: Date;
  readonly locale: string;
  readonly timeZone: string;
  readonly services: Services;
  /** Fails the check. Each report is one violation, in place of the constraint's own. */
  readonly report: (report: Report) => void;
}

/** Says whether a value is valid. It may return a promise only when its descriptor has `async: true`. */
export type Checker<T> = (value: T, context: CheckContext) => boolean | PromiseLike<boolean>;

/** Exclusive bounds within which a built-in checker is sure to pass, so that a walk need not call it. */
export interface SureToPass {
  readonly numbers?: readonly [above: number, below: number];
  readonly lengths?: readonly [above: number, below: number];
}

/** Names a constraint, the attributes `S` that its checker gets, and the checker. */
export interface Descriptor<S = never, T = never> {
  readonly constraint: string;
  readonly attributes?: readonly (keyof NoInfer<S> & string)[] | undefined;
  readonly defaults?: Partial<NoInfer<S>> | undefined;
  /** Runs once for each use of the constraint. */
  readonly checker: (spec: S) => Checker<T>;
  /** The English message. */
  readonly message?: Message | undefined;
  /** The bundle key that overrides `message`. Default: `bound-form.constraints.<constraint>.message`. */
  readonly messageKey?: string | undefined;
  /** Words the rule as a hint, where the message does not read as one. Its bundle key is `bound-form.hints.<constraint>`. */
  readonly description?: Message | undefined;
  readonly async?: boolean | undefined;
  /** Lets the checker see `null` and `undefined`, which otherwise pass. */
  readonly checksNull?: boolean | undefined;
  /** Marks the inputs of a property with this constraint as required. */
  readonly required?: boolean | undefined;
}

/** A checker gets only the attributes that are listed, so one that has a `spec` needs the list. */
export type Listed<S> = [keyof S] extends [never] ? unknown : { readonly attributes: readonly string[] };

/** A descriptor of any constraint. */
export interface AnyDescriptor extends Omit<Descriptor, 'defaults'> {
  readonly defaults?: object | undefined;
  /** Set on a composed constraint when the browser cannot check all of its parts. */
  readonly partial?: boolean | undefined;
}

/** A compiled part of a composed constraint. */
export interface Part {
  readonly constraint: Constraint;
  readonly descriptor: AnyDescriptor | undefined;
  readonly test: Checker<never> | undefined;
}

/** What every constraint takes beside its attributes. */
export interface ConstraintOptions {
  readonly message?: Message | undefined;
  readonly groups?: readonly Group[] | undefined;
  /** Carried to the violation, for your own use. */
  readonly payload?: unknown;
  /** With `'warning'`, a form shows the message and holds nothing back, and `validate` leaves the constraint out. */
  readonly severity?: 'error' | 'warning' | undefined;
  /** Applies the constraint only to an object for which this is true. Annotate the parameter. */
  readonly when?: ((object: never) => unknown) | undefined;
}

/** One rule as data, like a Java annotation. It checks a `T`, and `N` is `true` when it rules out `null`. */
export interface Constraint<T = never, N = unknown> extends ConstraintOptions {
  readonly name: string;
  readonly attributes: Attributes;
  /** Used when no registry knows the name. */
  readonly descriptor?: AnyDescriptor | undefined;
  /** Set when that descriptor is the library's own, whose verdict depends only on the value and the clock. */
  readonly builtIn?: boolean | undefined;
  /** Where a constraint on an object reports, relative to that object. */
  readonly path?: string | readonly string[] | undefined;
  /** The paths that a constraint on an object reads. A form shows its error on the first that has an input. */
  readonly reads?: readonly string[] | undefined;
  /** The constraints that this one is composed of. They take its groups, payload and `when`. */
  readonly parts?: readonly Constraint[] | undefined;
  /** Reports this constraint once, in place of its parts. */
  readonly single?: boolean | undefined;
  /** Makes one checker of the parts when `single` is set. It is carried here so that other bundles leave it out. */
  readonly merge?: ((parts: readonly Part[]) => [AnyDescriptor, Checker<never>]) | undefined;
  /** Stands between a value and the checker in force, of this constraint and of each of its parts. */
  readonly adapt?: ((descriptor: AnyDescriptor, test: Checker<never>) => [AnyDescriptor, Checker<never>]) | undefined;
  /** Why the browser cannot check this constraint, or not all of it. */
  readonly serverOnly?: string | undefined;
  readonly '~checks'?: (value: T) => void;
  readonly '~notNull'?: N;
}
