import type { StoreApi } from 'zustand/vanilla';
import type { KnownDomain } from '../domain/domain.js';
import type { Group } from '../model/group.js';
import type { Model } from '../model/model.js';
import type { Run } from '../validation/run.js';
import type { BoundForm, FormOptions, FormState } from './bound-form.js';
import type { Node } from './node.js';

/** The private side of a form. */
export interface Core {
  readonly model: Model;
  root: Node;
  api: BoundForm<unknown>;
  options: FormOptions<unknown>;
  /** The options with their defaults, for converters and messages. It is replaced when texts have to be rewritten. */
  context: Run;
  domain: KnownDomain;
  /** Set while the form listens to its domain. */
  unsubscribe?: (() => void) | undefined;

  /** Whether a batch is open. */
  busy?: boolean;
  /** Whether this batch ends an edit, so that errors in the fields it concerns may appear. */
  revealing?: boolean;
  /** Nodes to read from the domain again. */
  readonly heard: Set<Node>;
  /** Nodes whose state may have changed in this batch. */
  changed: Set<Node>;
  /** Nodes that show an error. */
  readonly showing: Set<Node>;
  /** Whether `showing`, or an error in it, has changed since the form's state was made. */
  listChanged?: boolean;
  /** Nodes with an async check under way. */
  readonly asking: Set<Node>;
  /** Called once, after the next batch. */
  readonly calls: (() => void)[];
  /** Set while a pointer is down: the nodes whose errors wait for it to rise. */
  deferred?: Set<Node> | undefined;

  /** The groups in force. */
  groups?: readonly Group[] | undefined;
  /** The groups of the last `validate` call. Their errors show, but block nothing. */
  step?: readonly Group[] | undefined;
  /** The count of registrations at the last check of everything. */
  registrations?: number;
  /** Grows with each reset, which ends a wait for async checks. */
  epoch: number;
  /** Set while a submit runs. */
  submission?: AbortController | undefined;
  /** While `onSubmit` runs: what each node that was edited since held when it was sent. */
  sent?: Map<Node, readonly [value: unknown, rows: Node[]]> | undefined;
  /** Whether errors were set since `onSubmit` was called. */
  rejected?: boolean;
  submitCount: number;
  submitError?: unknown;
  /** Whether the summary shows: after a refusal, until its errors are gone. */
  summarised?: boolean;
  store?: StoreApi<FormState>;

  /** Whether the inputs may have been on screen before React took them over. */
  hydrated?: boolean;
  /** Moves the focus after a refusal. */
  focus?: (() => void) | undefined;
  /** The same, for an error summary, which comes first. */
  focusSummary?: (() => void) | undefined;
}
