import type { Model } from '../../model/model.js';
import { rootProperty } from '../../model/path.js';
import { Run } from '../../validation/run.js';
import type { Settings } from '../../validation/settings.js';
import type { FormOptions } from '../bound-form.js';
import { abortAsks } from '../checks/async-checks.js';
import { followRegistrations } from '../checks/groups.js';
import { beginRevealing } from '../display/visibility.js';
import type { Form, FormEvents, Node } from '../state.js';
import { transact, transactOn } from '../transaction/transaction.js';
import { markStale } from '../tree/marks.js';
import { createNode, visitAll } from '../tree/nodes.js';
import { initialise, markUnread } from '../values/read-domain.js';
import { listen, stopListening } from '../values/watching.js';
import { domainOf } from './configure.js';
import { rebase } from './reset.js';
import { reportStorageFailure, setInitialErrors } from './set-errors.js';

/** What a store brings while it loads its saved data is the start. Any later change is an edit. */
function domainChanged(node: Node, isLoaded = node.form.values.domain.isLoading?.()): void {
  const { form } = node;
  if (isLoaded && !form.transaction.isOpen) rebase(form);
  else transact(form, () => markUnread(node));
}

function checkAnswered(node: Node): void {
  transactOn(node, () => {
    if (!node.form.operations.submission?.isQuiet) beginRevealing(node.form);
    markStale(node);
  });
}

/** A form that does not yet listen to its domain, so that a render which is thrown away leaves nothing behind. */
export function createForm(model: Model, options: FormOptions<unknown>): Form {
  const property = rootProperty(model);
  const domain = domainOf(model, options);
  const events: FormEvents = { domainChanged, checkAnswered, storageFailed: reportStorageFailure };
  const parts: Omit<Form, 'root' | 'api'> = {
    model,
    events,
    logged: new Set(),
    tree: { nodeCount: 0, changed: new Set(), removed: [], moved: [] },
    values: { domain, unread: new Set(), overridden: [], revision: 0 },
    checks: { asking: new Set(), rejected: new Set() },
    display: { isRevealing: false, showing: new Set(), isListStale: false, isSummarised: false },
    transaction: { isOpen: false, afterwards: [], observers: new Set() },
    operations: {
      options,
      context: new Run(options as Settings),
      // A bound domain gets the values once the form is there, since a render must not write to it.
      loaded: options.domain ? undefined : options.values,
      wasDomainLoading: domain.isLoading?.(),
      epoch: 0,
      submitCount: 0,
    },
  };
  const form = Object.assign(parts, { root: createNode(parts as Form, undefined, '', property) }) as Form;
  transact(form, () => {
    initialise(form.root, domain.get(), undefined);
    followRegistrations(form);
  });
  if (options.initialErrors) setInitialErrors(form, options.initialErrors);
  return form;
}

/** Starts to hear the domain, and catches up with it. */
export function connect(form: Form): void {
  listen(form);
  domainChanged(form.root, form.operations.wasDomainLoading);
}

function abortAllAsks(form: Form): void {
  transact(form, () => {
    form.operations.epoch++;
    visitAll(form.root, (node) => {
      if (!node.checks.asks) return;
      abortAsks(node);
      markStale(node);
    });
  });
}

/** Leaves no listener and no accessor on the domain. A submit that runs goes on, with the checks that it waits for. */
export function disconnect(form: Form): void {
  const { operations } = form;
  stopListening(form);
  operations.wasDomainLoading = form.values.domain.isLoading?.();
  if (!operations.submission) abortAllAsks(form);
}

/** Aborts all that is under way, for a form that is gone for good. */
export function abortAll(form: Form): void {
  form.operations.submission?.abort.abort();
  abortAllAsks(form);
}
