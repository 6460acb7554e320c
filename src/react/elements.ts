import type { Ref } from 'react';
import type { Node } from '../binding/node.js';
import { usesCollections } from '../model/features.js';

/** An input, a textarea or a select. Each use asks for what only one of them has. */
export type Native = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

export const idPart = (value: unknown): string => `${value as string}`.replace(/\s/g, '_');

/** The default id of a node's input. A row counts by its key, so its ids stay as it moves. */
export const idOf = (node: Node): string =>
  (node.id ??= `${idOf(node.parent!)}-${idPart(usesCollections ? (node.rowKey ?? node.key) : node.key)}`);

export const errorIdOf = (node: Node): string => node.errorId ?? `${idOf(node)}:error`;

/** Sets an attribute, or removes it for an empty value. */
export function setAttribute(element: Element, name: string, value: string | boolean | undefined): void {
  if (value) element.setAttribute(name, value as string);
  else element.removeAttribute(name);
}

/**
 * After each change event React blanks an input's name and sets it again. The browser then indexes the whole form
 * anew, which in a large one takes far longer than the keystroke. This lets only a real change of name through.
 */
export function steadyName(element: Element): void {
  const get = (): string => element.getAttribute('name') ?? '';
  const set = (name: string): unknown => name && name !== get() && setAttribute(element, 'name', name);
  Object.defineProperty(element, 'name', { get, set, configurable: true });
}

/** Hands an element to a caller's ref, and returns the function that takes it back. */
export function shareRef<E>(ref: Ref<E> | undefined, element: E | null): () => void {
  const cleanUp = typeof ref === 'function' ? ref(element) : ref && void (ref.current = element);
  return typeof cleanUp === 'function' ? cleanUp : () => void shareRef(ref, null);
}

/** A ref callback that runs `attach` for an element, and what that returns when the element goes. */
export function refTo<E>(outer: Ref<E> | undefined, attach: (element: E) => () => void): (element: E | null) => void {
  let stops: (() => void)[] = [];
  return (element) => {
    for (const stop of stops) stop();
    stops = element ? [attach(element)] : [];
    if (element && outer) stops.push(shareRef(outer, element));
  };
}

/** The inputs of some nodes that can take the focus, in page order. One query is quicker than comparing each pair. */
export function* inputsOf(nodes: Iterable<Node>): Generator<HTMLElement> {
  const wanted = new Set<Element>();
  for (const { controls } of nodes) for (const { element } of controls) if (element) wanted.add(element);
  const [any] = wanted;
  const root = any?.getRootNode() as ParentNode | undefined;
  for (const element of root?.querySelectorAll<Native>('input,select,textarea,button,[tabindex]') ?? []) {
    if (wanted.has(element) && !element.disabled) yield element;
  }
}

/** Focuses the first of those. */
export function focusFirst(nodes: Iterable<Node>): void {
  const [first] = inputsOf(nodes);
  first?.focus();
}
