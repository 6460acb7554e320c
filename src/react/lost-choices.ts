// An option or radio may go from the page while it is chosen. What is no longer on screen must not be sent.
import type { FieldController } from '../binding/controller/index.js';
import { controlsOf, type Control } from './control.js';
import type { Native } from './dom.js';
import { viewOf } from './page.js';

interface Memory {
  /** The chosen texts that have had a choice on the page. One that never had may still be loading. */
  shown: string[];
  /** What the field held before it lost some choices, for as long as nobody else changes it. */
  lost?: { readonly items: unknown[]; readonly texts: string[]; left: string; readonly resetCount: number } | undefined;
  isDue?: boolean;
}

const memoryOf = (field: FieldController): Memory => (viewOf(field).choices ??= { shown: [] }) as Memory;

/** A group of checkboxes is left out, since a search box above one hides choices that are meant to stay. */
function offeredBy({ element }: Control): string[] | undefined {
  const { options, type, value } = (element ?? {}) as Partial<Native>;
  return options ? [...options].map((option) => option.value) : type === 'radio' ? [value!] : undefined;
}

function look(field: FieldController): { value: unknown; chosen: string[]; offered: Set<string> } | undefined {
  const controls = controlsOf(field).filter(offeredBy);
  if (!controls.length) return undefined;
  const { value } = field.valueStore.getState();
  const chosen = field.formatChoices(value, { converter: controls[0]!.converter, inputType: 'choice' });
  return { value, chosen, offered: new Set(controls.flatMap((control) => offeredBy(control)!)) };
}

function reconcile(field: FieldController, memory: Memory): void {
  const now = look(field);
  if (!now) memory.shown = [];
  if (!now || field.store.getState().readOnly) return;
  const { value, chosen, offered } = now;
  const { resetCount } = field.form;
  if (memory.lost?.left !== JSON.stringify(chosen) || memory.lost.resetCount !== resetCount) memory.lost = undefined;
  const isKept = (text: string): boolean =>
    offered.has(text) || (chosen.includes(text) && !memory.shown.includes(text));
  const items = field.hasRows ? [...((value as Iterable<unknown> | null) ?? [])] : [value];
  const before = memory.lost ?? { items, texts: chosen, left: '', resetCount };
  const kept = before.texts.filter(isKept);
  const left = JSON.stringify(field.hasRows || kept.length ? kept : ['']);
  memory.shown = kept.filter((text) => offered.has(text));
  if (left === JSON.stringify(chosen)) return;
  memory.lost = { ...before, left };
  const keptItems = before.items.filter((_, index) => kept.includes(before.texts[index]!));
  if (field.hasRows) field.setItems(keptItems);
  else field.setValue(keptItems[0]);
}

/**
 * Empties a field whose chosen option has gone, and fills it again if that comes back, as options do while they are
 * fetched again. Call it after any change of the options or the value. It looks once React has finished its commit.
 */
export function followChoices(field: FieldController): void {
  const memory = memoryOf(field);
  if (memory.isDue) return;
  memory.isDue = true;
  const now = look(field);
  if (now) memory.shown = now.chosen.filter((text) => now.offered.has(text) || memory.shown.includes(text));
  queueMicrotask(() => {
    memory.isDue = false;
    reconcile(field, memory);
  });
}

/** Calls a listener when a select's options change, until the returned function is called. */
export function watchOptions(field: FieldController, select: Element, listener: () => void): () => void {
  const observer = new MutationObserver(listener);
  observer.observe(select, { childList: true, subtree: true, attributeFilter: ['value'] });
  return () => {
    observer.disconnect();
    followChoices(field);
  };
}
