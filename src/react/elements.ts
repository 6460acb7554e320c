import type { Ref } from 'react';
import type { Node } from '../binding/node.js';
import { usesCollections } from '../model/features.js';

/** An input, a textarea or a select. Each use asks for what only one of them has. */
export type Native = HTMLInputElement & Pick<HTMLSelectElement, 'options' | 'selectedOptions'>;

export const idPart = (value: unknown): string => `${value as string}`.replace(/\s/g, '_');

/** The default id of a node's input. A row counts by its key, so its ids stay as it moves. */
export const idOf = ({ form, parent, rowKey, key }: Node): string =>
  parent ? `${idOf(parent)}-${idPart(usesCollections ? (rowKey ?? key) : key)}` : form.id;

export const errorIdOf = (node: Node): string => node.errorId ?? `${idOf(node)}:error`;

/** Sets an attribute, or removes it for an empty value. */
export function setAttribute(element: Element, name: string, value: string | boolean | undefined): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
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

/** Those of the elements that are on the page, in its order. One query is far quicker than comparing each pair. */
export function inPageOrder<E extends Element>(elements: readonly (E | null | undefined)[]): E[] {
  const wanted = new Set<Element | null | undefined>(elements);
  const root = elements.find((element) => element?.isConnected)?.getRootNode() as ParentNode | undefined;
  return [...(root?.querySelectorAll('*') ?? [])].filter((element) => wanted.has(element)) as E[];
}

/** The inputs of some nodes that can take the focus, in page order. */
export const inputsOf = (nodes: readonly Node[]): HTMLElement[] =>
  inPageOrder(nodes.flatMap(({ controls }) => controls.map(({ element }) => element))).filter(
    (element) => !(element as HTMLInputElement).disabled,
  );
