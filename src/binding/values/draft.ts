import type { Entry } from '../../model/collection.js';
import { isObject, type Data } from '../../model/objects.js';
import { attempt } from '../log.js';
import type { Node } from '../state.js';
import { hasRows, isContainer } from '../tree/nodes.js';
import { copyWith, createPlain, createValue } from './containers.js';
import { currentOf, foreignKeysOf, isBlank, isPutAway } from './current.js';

function isVacant(node: Node): boolean {
  const { property, values } = node;
  if (values.isReadOnly || isPutAway(node)) return true;
  if (values.edit?.failure) return false;
  if (!property.target && !property.key) return isBlank(node, currentOf(node));
  const mayGo = !property.target || currentOf(node) == null || (!!values.goesWhenEmpty && !values.edit);
  return mayGo && node.children.every(isVacant);
}

/** Whether a nested object is `null`, or goes when it is empty, and has nothing in any field. */
export function isAbsent(node: Node): boolean {
  if (!node.parent || !node.property.target) return false;
  return node.values.isReadOnly || isPutAway(node) ? currentOf(node) == null : isVacant(node);
}

const isChanged = (child: Node): boolean =>
  !child.values.isReadOnly && !Object.is(draftOf(child), child.values.base) && !isPutAway(child);

/** A long list remembers them, so that a keystroke in one row looks at no other. */
function changedChildren(node: Node): Node[] {
  const { children, values } = node;
  if (!hasRows(node)) return children.filter(isChanged);
  const isKnown = values.touchedRows?.of === children;
  const candidates = isKnown
    ? [...values.touchedRows!.rows].filter((row) => children[row.key as number] === row)
    : children;
  const changed = candidates.filter(isChanged);
  values.touchedRows = { of: children, rows: new Set(changed) };
  return changed;
}

function buildDraft(node: Node): unknown {
  const { form, parent, property } = node;
  const value = currentOf(node);
  if (isAbsent(node)) return value && property.empty;
  const changes = changedChildren(node).map((child): Entry => [child.key, draftOf(child)]);
  const dropped = isObject(value) ? foreignKeysOf(node).filter((key) => key in value) : [];
  // React and its compiler tell a change by identity, so what changes in place is copied.
  const mayShare = parent && (isObject(value) ? !node.values.isMutated : value || !property.target);
  if (mayShare && !changes.length && !dropped.length) return value;

  const made = (): unknown =>
    attempt(form, 'A createWith function', () => createValue(property)) ?? createPlain(property);
  const base = parent ? (value ?? made()) : value;
  const { overlay } = form.values.domain;
  const draft = (overlay && property.target ? overlay(base as Data, changes) : copyWith(node, base, changes)) as Data;
  for (const key of dropped) delete draft[key];
  return draft;
}

/** The value with every parsed edit laid over it. */
export function draftOf(node: Node): unknown {
  return isContainer(node) ? (node.values.draft ??= { value: buildDraft(node) }).value : currentOf(node);
}

/** What differs from the start in a node's draft. A list that differs is there whole. */
export function changesOf(node: Node): unknown {
  if (!node.named || node.values.isReplaced || !draftOf(node)) return draftOf(node);
  const dirty = node.children.filter(({ values }) => values.isDirty);
  return Object.fromEntries(dirty.map((child) => [child.key, changesOf(child)]));
}
