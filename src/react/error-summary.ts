'use client';

import {
  createElement,
  forwardRef,
  useMemo,
  type ComponentProps,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import type { Core } from '../binding/core.js';
import { nodeOf } from '../binding/field-ref.js';
import { siteOf } from '../binding/findings.js';
import { formStore, showingNodes } from '../binding/form-state.js';
import { NONE, pathOf, type Node } from '../binding/node.js';
import { SUMMARY } from '../messages/form-texts.js';
import { labelOf, word } from '../messages/wording.js';
import { useCommitEffect } from './commit-effect.js';
import { focusFirst, inputsOf, refTo } from './elements.js';
import type { AnyForm } from './use-bound-state.js';
import { useStore } from './use-store.js';

/** The props of `<ErrorSummary>`. */
export interface ErrorSummaryProps extends ComponentProps<'div'> {
  readonly form: AnyForm;
  /** Stands above the list, in place of the standard heading. */
  readonly children?: ReactNode;
}

/** What the page calls an input. A group goes by its legend, not by its first choice. */
function pageLabel(node: Node, input: HTMLInputElement | undefined): string | undefined {
  const legend =
    /^(radio|checkbox)$/.test(input?.type ?? '') && node.blank !== false
      ? input?.closest('fieldset')?.querySelector('legend')
      : undefined;
  const label = (legend ?? input?.labels?.[0])?.cloneNode(true) as Element | undefined;
  // A label may wrap its input and its error.
  label?.querySelectorAll('select,textarea,[aria-live],[aria-hidden]').forEach((part) => part.remove());
  return input?.getAttribute('aria-label') ?? (label?.textContent?.replace(/[\s:*]+$/, '').trim() || undefined);
}

function entriesOf(form: Core): ReactElement[] {
  const nodes = showingNodes(form);
  const owners = new Map(nodes.flatMap((node) => node.controls.map(({ element }) => [element, node])));
  const inputs = new Map<Node, HTMLElement | undefined>();
  for (const node of nodes) if (!node.parent) inputs.set(node, undefined);
  for (const input of inputsOf(nodes)) if (!inputs.has(owners.get(input)!)) inputs.set(owners.get(input)!, input);
  for (const node of nodes) inputs.set(node, inputs.get(node));

  return [...inputs].flatMap(([node, input]) => {
    const name = labelOf(siteOf(node), form.context) ?? pageLabel(node, input as HTMLInputElement) ?? pathOf(node);
    const onClick = (event: MouseEvent): void => {
      event.preventDefault();
      focusFirst([node]);
    };
    return node.violations.map(({ message }, index) => {
      const text = !name || message.startsWith(`${name} `) ? message : `${name}: ${message}`;
      const content = input ? createElement('a', { href: `#${input.id}`, onClick }, text) : text;
      return createElement('li', { key: `${node.serial}-${index}` }, content);
    });
  });
}

/** Takes the focus after a refusal, even one that comes before the element is there. */
function createFocuser(form: Core): { mount(): () => void; attach(element: HTMLElement): () => void } {
  let shown: HTMLElement | undefined;
  let isWanted = false;
  const take = (): void => {
    isWanted = !shown && !!form.summarised;
    shown?.focus();
    // The errors may have been showing already, and then the state is as it was.
    if (isWanted) formStore(form).setState({});
  };
  return {
    mount() {
      form.focusSummary = take;
      return () => void (form.focusSummary === take && (form.focusSummary = undefined));
    },
    attach(element) {
      shown = element;
      if (isWanted) take();
      return () => (shown = undefined);
    },
  };
}

/** Lists the errors after a refused submit, each with a link to its input. It renders nothing before that. */
export const ErrorSummary = /* @__PURE__ */ forwardRef(function ErrorSummary(
  { form: api, children, ...rest }: Omit<ErrorSummaryProps, 'ref'>,
  outer: Ref<HTMLDivElement>,
) {
  const { form } = nodeOf(api.fields);
  const violations = useStore(formStore(form), (state) => (form.summarised ? state.violations : NONE));
  const focuser = useMemo(() => createFocuser(form), [form]);
  const ref = useMemo(() => refTo(outer, focuser.attach), [outer, focuser]);
  useCommitEffect(focuser.mount, [focuser]);
  if (!violations.length) return null;
  const site = { path: '', root: form.model };
  const heading =
    children ?? createElement('h2', null, word({ ...SUMMARY, name: '', attributes: {} }, null, site, form.context));
  return createElement(
    'div',
    { role: 'alert', tabIndex: -1, ...rest, ref },
    heading,
    createElement('ul', null, entriesOf(form)),
  );
}) as (props: ErrorSummaryProps) => ReactElement | null;
