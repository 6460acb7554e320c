/*
 * All that a form remembers. These types refer to each other, so they share a file.
 * A node and a form each have one part for each concern, named after its folder. Only that folder writes to it.
 */
import type { StoreApi } from 'zustand/vanilla';
import type { KnownDomain } from '../domain/domain.js';
import type { Constraint, Report } from '../model/constraint.js';
import type { Group } from '../model/group.js';
import type { Model } from '../model/model.js';
import type { Key } from '../model/objects.js';
import type { Property } from '../model/property.js';
import type { Check } from '../validation/compile.js';
import type { Outcome } from '../validation/run-check.js';
import type { Run } from '../validation/run.js';
import type { Cause, Violation } from '../validation/violation.js';
import type { BoundForm, FormOptions, FormState, SubmitOptions } from './bound-form.js';
import type { FieldState, Input, Typed } from './input.js';

/** One shared empty list, never to be changed. */
export const NONE: never[] = [];

/** A form mirrors its data in a tree: one node for each property, row and map entry. Its own members are `tree`'s. */
export interface Node {
  readonly form: Form;
  readonly parent: Node | undefined;
  /** Counts the nodes of a form in the order in which they were made. */
  readonly serial: number;
  key: Key;
  property: Property;
  /** A change of a list's rows makes a new array. A row keeps its node as it moves. */
  children: Node[];
  /** The children of an object or map by key. */
  named?: Map<Key, Node> | undefined;
  /** A row's number among all that its list ever had, and that count on the list. */
  rowKey?: number;
  rowCount?: number;
  isRemoved: boolean;
  /** The children that wait for a review. On the root, an empty set says that it alone waits. */
  staleChildren: Set<Node> | undefined;
  /** Whether its next review takes in all that it holds. */
  isAllStale: boolean;

  readonly inputs: NodeInputs;
  readonly values: NodeValues;
  readonly checks: NodeChecks;
  readonly display: NodeDisplay;
  /** Made by `controller` when the node is first asked for. */
  controller: object | undefined;
}

export interface NodeInputs {
  attached: Input[];
  /** What they add to the property: their constraints, and the first `id`, `label` and `blank` among them. */
  constraints: (readonly Constraint[])[];
  id?: string | undefined;
  label?: string | undefined;
  blank?: unknown;
  /** Whether one of them has ever taken a password. */
  wasSecret?: boolean;
}

/** A value that has not reached the domain: it is being typed, refused, awaited, buffered or put away. */
export interface Edit {
  readonly value: unknown;
  /** Set when the text does not parse. `value` is then the domain's. */
  readonly failure?: (() => Cause) | undefined;
  /** Set for a change of rows, which no constraint holds back. */
  readonly isForced?: boolean;
  /** The message of a setter that threw. */
  thrown?: string | undefined;
  /** Whether `onViolation` has been told. */
  isAnnounced?: boolean;
}

export interface NodeValues {
  /** What the domain holds here, or what an edit further up holds. */
  base: unknown;
  /** What `dirty` and `reset` go by. A list also has the rows that it started with. */
  start: unknown;
  startRows?: Node[] | undefined;
  edit: Edit | undefined;
  typed: Typed | undefined;
  /** Set from a keystroke until the field is settled. */
  isTyping: boolean;
  /** Whether the user changed it, as opposed to the domain. */
  isEdited: boolean;
  isDirty: boolean;
  dirtyChildren: number;
  /** A container's draft, while that is up to date. */
  draft?: { readonly value: unknown } | undefined;
  /** Which of a list's rows may have a draft that differs from their item. It holds while the list has these rows. */
  touchedRows?: { readonly of: Node[]; readonly rows: Set<Node> };
  isReadOnly: boolean;
  /** The children that a getter computes, and that a change of any other may affect. */
  computed?: Set<Node>;
  /** The object that this property is read from, and how to stop watching it. */
  watch?: { readonly holder: unknown; readonly stop: (() => void) | undefined } | undefined;
  /** An object that goes from the domain when all its fields are empty, such as one that the form made. */
  goesWhenEmpty?: boolean;
  /** An object that was set as a whole. */
  isReplaced?: boolean;
  /** A container whose content changed in place. */
  isMutated?: boolean;
  /** What it held in other variants, which give its name to a property of another type. */
  shelf?:
    Map<Property, Pick<NodeValues, 'edit' | 'typed' | 'startRows'> & Pick<Node, 'children' | 'named'>> | undefined;
}

/** A broken rule, not yet in words: its path and its language may still change. */
export interface Finding {
  readonly cause: Cause;
  readonly report: Report;
  readonly value: unknown;
  /** Where it shows. */
  readonly target: Node;
  /** The model whose interpolator words it. */
  readonly model?: Model | undefined;
  /** Whether it keeps the value out of the domain. */
  readonly holdsBack?: boolean;
  /** Whether it comes from the groups of a step, and so shows but blocks nothing else. */
  readonly isOfStep?: boolean;
  readonly isWarning?: boolean;
}

/** One async check of one value. The last answer of each check is kept, so that submit need not ask again. */
export interface Ask {
  /** The check's name and position. A constraint that is written inline is a new object at each render. */
  readonly id: string;
  readonly check: Check;
  readonly value: unknown;
  /** Stands for the value when it is compared, since a container may change in place. */
  readonly content: unknown;
  readonly holdsBack: boolean;
  run?: Run;
  timer?: ReturnType<typeof setTimeout> | undefined;
  answer?: { readonly outcome: Outcome; readonly isRejected: boolean };
}

export interface NodeChecks {
  /** Whether its own rules apply, and whether those of its children do. */
  isActive: boolean;
  isOpen?: boolean;
  /** An object's model at its last review. */
  model?: Model | undefined;
  /** The nodes whose `when` reads this object. */
  dependants?: Set<Node>;
  /** What its rules found, what others' rules found about it, and what a server said. */
  found: Finding[];
  incoming: Finding[];
  server: Finding[];
  /** Whether its verdict may change while its value does not: it depends on the clock or on the application's code. */
  isVolatile: boolean;
  isRequired: boolean;
  /** Whether it, or something that it holds, breaks a rule or has the wrong type; and how many children do. */
  isFaulty: boolean;
  faultyChildren: number;
  isMistyped: boolean;
  mistypedChildren: number;
  asks?: Map<string, Ask> | undefined;
  /** After how many milliseconds async checks may start, if they may. */
  delay: number | undefined;
  /** Whether the edit waits for an async answer. */
  isWaiting?: boolean;
}

export interface NodeDisplay {
  isTouched: boolean;
  showsErrors: boolean;
  showsWarnings: boolean;
  violations: Violation[];
  warnings: Violation[];
  /** Whether anyone reads the draft of this container. It is not built otherwise. */
  isDraftRead?: boolean;
  store: StoreApi<FieldState> | undefined;
}

/** A submit or a save of a draft that is under way. */
export interface Submission {
  readonly abort: AbortController;
  /** Set for an autosave, which shows nothing. */
  readonly isQuiet: boolean;
  /** Puts back edits that a reset took for saved, should the save fail after all. */
  readonly onFailure: (() => void)[];
}

/** How what happens outside comes back in as an operation. The parts that wait for it cannot import one. */
export interface FormEvents {
  domainChanged(node: Node): void;
  storageFailed(node: Node, error: unknown): void;
  checkAnswered(node: Node): void;
  submitRefused?(): void;
  rowsMoved?(): void;
}

/** The private side of a form. */
export interface Form {
  readonly model: Model;
  readonly root: Node;
  readonly events: FormEvents;
  /** What `log` has said already. */
  readonly logged: Set<string>;
  /** Made by `controller`. */
  api: BoundForm<unknown>;

  readonly tree: {
    nodeCount: number;
    /** Nodes whose state may have changed in this transaction. */
    changed: Set<Node>;
    /** Rows that have gone, and rows that have moved, in this transaction. */
    readonly removed: Node[];
    readonly moved: Node[];
  };

  readonly values: {
    domain: KnownDomain;
    /** Set while the form listens to its domain. */
    stopListening?: (() => void) | undefined;
    /** Nodes to read from the domain again. */
    readonly unread: Set<Node>;
    /** Nodes whose edit gave way to a change from outside in this transaction. */
    readonly overridden: Node[];
    /** Grows with each change by the user or from outside. */
    revision: number;
    /** While `onSubmit` runs: what each node that was edited since held when it was sent. */
    sent?: Map<Node, { readonly value: unknown; readonly rows: Node[] }> | undefined;
  };

  readonly checks: {
    groups?: readonly Group[] | undefined;
    /** Set while the `groups` function throws. */
    areGroupsUnknown?: boolean;
    /** The groups of the last `validate` call or refused button. Their errors show, but block nothing. */
    stepGroups?: readonly Group[] | undefined;
    /** The running submit, which may bring groups of its own. */
    submit?: SubmitOptions | undefined;
    /** The count of registrations at the last check of everything. */
    registrations?: number;
    /** Nodes with an async check under way that a submit has to wait for. */
    readonly asking: Set<Node>;
    /** Nodes that have a server's error. */
    readonly rejected: Set<Node>;
  };

  readonly display: {
    /** Whether this transaction ends an edit, so that errors in the fields it concerns may appear. */
    isRevealing: boolean;
    /** Nodes that show an error. */
    readonly showing: Set<Node>;
    /** Whether `showing`, or an error in it, has changed since the form's state was made. */
    isListStale: boolean;
    /** Set while messages have to stay as they are: the nodes whose messages wait for that to end. */
    frozen?: Set<Node> | undefined;
    /** Whether the summary shows: after a refusal, until its errors are gone. */
    isSummarised: boolean;
    store?: StoreApi<FormState>;
  };

  readonly transaction: {
    isOpen: boolean;
    /** Called once after this transaction, and after every one. */
    readonly afterwards: (() => void)[];
    readonly observers: Set<() => void>;
  };

  readonly operations: {
    options: FormOptions<unknown>;
    /** The options with their defaults, for converters and messages. It is replaced when texts have to be rewritten. */
    context: Run;
    /** The last `values` option that became the start. */
    loaded?: unknown;
    /** Whether the domain's saved data had yet to come when the form last stopped listening. */
    wasDomainLoading?: boolean | undefined;
    /** Grows with each reset, which ends a wait for async checks. */
    epoch: number;
    submission?: Submission | undefined;
    /** Set while a submit waits for an autosave to end. */
    isSubmitQueued?: boolean;
    /** Whether errors were set since `onSubmit` was called. */
    isRejected?: boolean;
    /** Whether a submit has succeeded since the last reset. */
    hasSaved?: boolean;
    submitCount: number;
    submitError?: unknown;
  };
}
