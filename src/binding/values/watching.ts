import type { Getter, KnownDomain } from '../../domain/domain.js';
import { findDescriptor, isObject } from '../../model/objects.js';
import type { Form, Node } from '../state.js';
import { visitAll } from '../tree/nodes.js';

/** Stops watching the object that a property is read from. */
export function unwatch({ values }: Node): void {
  if (!values.watch) return;
  values.watch.stop?.();
  values.watch = undefined;
}

/** Looks at how an object holds a property: whether a getter computes it, and whether it can be watched. */
export function inspectHolder(node: Node, holder: unknown): void {
  const { form, key, values } = node;
  const { domain, stopListening } = form.values;
  const parent = node.parent!;
  if (!parent.property.target || (values.watch && values.watch.holder === holder)) return;
  unwatch(node);
  const { get, set } = findDescriptor(holder, key) ?? {};
  values.isReadOnly = !!get && !set;
  if (get && !(get as Getter).stored) (parent.values.computed ??= new Set()).add(node);
  else parent.values.computed?.delete(node);
  if (!domain.watch) return;
  const isWanted = stopListening && isObject(holder);
  values.watch = {
    holder,
    stop: isWanted ? domain.watch(holder, key, () => form.events.domainChanged(node)) : undefined,
  };
}

/** Starts to hear the domain. One that is watched property by property is heard from its next reading on. */
export function listen(form: Form): void {
  const { root, values } = form;
  const unwatchAll = (): void => visitAll(root, unwatch);
  if (values.domain.watch) unwatchAll();
  values.stopListening = values.domain.watch
    ? unwatchAll
    : values.domain.subscribe(() => form.events.domainChanged(root));
}

export function stopListening({ values }: Form): void {
  values.stopListening?.();
  values.stopListening = undefined;
}

/** Swaps the domain, with no look at what it holds. */
export function replaceDomain(form: Form, domain: KnownDomain): void {
  const wasListening = form.values.stopListening;
  stopListening(form);
  form.values.domain = domain;
  form.values.unread.add(form.root);
  if (wasListening) listen(form);
}
