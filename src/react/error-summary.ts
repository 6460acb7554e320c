'use client';

import {
  createElement,
  forwardRef,
  useMemo,
  useSyncExternalStore,
  type ComponentProps,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import {
  controllerOf,
  errorsOf,
  summaryHeadingOf,
  type FieldController,
  type FormController,
} from '../binding/controller/index.js';
import { useCommitEffect } from './commit-effect.js';
import { refTo } from './dom.js';
import { targetsOf, type Target } from './focus.js';
import { idOf, pageOf } from './page.js';
import type { AnyForm } from './use-bound-state.js';

/** The props of `<ErrorSummary>`. */
export interface ErrorSummaryProps extends ComponentProps<'div'> {
  readonly form: AnyForm;
  /** Stands above the list, in place of the standard heading. */
  readonly children?: ReactNode;
}

/** What the page calls an input. A group goes by its legend, not by its first choice. */
function pageLabel({ field, element }: Target): string | undefined {
  const input = element as HTMLInputElement | null;
  const isOneOfMany =
    /^(radio|checkbox)$/.test(input?.type ?? '') && !field.inputs.some(({ blank }) => blank === false);
  const legend = isOneOfMany ? input?.closest('fieldset')?.querySelector('legend') : undefined;
  const label = (legend ?? input?.labels?.[0])?.cloneNode(true) as Element | undefined;
  // A label may wrap its input and its error.
  label?.querySelectorAll('select,textarea,[aria-live],[aria-hidden]').forEach((part) => part.remove());
  return input?.getAttribute('aria-label') ?? (label?.textContent?.replace(/[\s:*]+$/, '').trim() || undefined);
}

function linkTo(field: FieldController, element: Element | null | undefined, text: string): ReactElement {
  const onClick = (event: MouseEvent): void => {
    event.preventDefault();
    const { offScreenRows } = pageOf(field.form);
    if (offScreenRows?.holds(field)) return offScreenRows.reveal(field);
    const [now] = targetsOf([field]);
    now?.focusable.focus();
  };
  return createElement('a', { href: `#${element?.id ?? idOf(field)}`, onClick }, text);
}

/** The form's own errors come first, then those with an input in page order, and then the rest. */
function entriesOf(form: FormController): ReactElement[] {
  const targets = new Map<FieldController | undefined, Target & { rank: number }>();
  for (const target of targetsOf(form.invalidFields())) {
    if (!targets.has(target.field)) targets.set(target.field, { ...target, rank: targets.size });
  }
  const entries = errorsOf(form).map(({ field, host, messages }) => {
    const target = targets.get(host);
    // Which rows of a virtual list are on the page changes as it scrolls, so their errors keep the model's order.
    const mayBeOffScreen = pageOf(form).offScreenRows?.holds(field);
    const rank = !field.parent ? -1 : mayBeOffScreen ? targets.size : (target?.rank ?? targets.size);
    return { field, target, messages, rank, linked: target?.field ?? (mayBeOffScreen ? field : undefined) };
  });
  return entries
    .sort((a, b) => a.rank - b.rank)
    .flatMap(({ field, target, messages, linked }) => {
      const name = field.label() ?? (target && (target.field.label() ?? pageLabel(target))) ?? field.path;
      return messages.map((message, index) => {
        const text = !name || message.startsWith(`${name} `) ? message : `${name}: ${message}`;
        return createElement(
          'li',
          { key: `${idOf(field)} ${index}` },
          linked ? linkTo(linked, target?.element, text) : text,
        );
      });
    });
}

/** Takes the focus after a refusal, even one that comes before the element is there. */
function createFocuser(form: FormController): { mount(): () => void; attach(element: HTMLElement): () => void } {
  const page = pageOf(form);
  let shown: HTMLElement | undefined;
  let isWanted = false;
  const take = (): void => {
    isWanted = !shown && form.isSummarised;
    shown?.focus();
  };
  return {
    mount() {
      page.focusSummary = take;
      return () => void (page.focusSummary === take && (page.focusSummary = undefined));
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
  const { form } = controllerOf(api.fields);
  const read = (): readonly unknown[] | undefined => (form.isSummarised ? form.store.getState().violations : undefined);
  const violations = useSyncExternalStore(form.observe, read, read);
  const focuser = useMemo(() => createFocuser(form), [form]);
  const ref = useMemo(() => refTo(outer, focuser.attach), [outer, focuser]);
  useCommitEffect(focuser.mount, [focuser]);
  if (!violations?.length) return null;
  return createElement(
    'div',
    { role: 'alert', tabIndex: -1, ...rest, ref },
    children ?? createElement('h2', null, summaryHeadingOf(form)),
    createElement('ul', null, entriesOf(form)),
  );
}) as (props: ErrorSummaryProps) => ReactElement | null;
