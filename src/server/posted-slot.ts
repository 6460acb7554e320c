import type { Text } from '../messages/form-texts.js';
import type { Site } from '../messages/wording.js';
import type { Model } from '../model/model.js';
import type { Key } from '../model/objects.js';
import { joinPath } from '../model/path.js';
import type { Property } from '../model/property.js';
import type { Run } from '../validation/run.js';
import { violationOf, type Violation } from '../validation/violation.js';
import type { Posted } from './posted-fields.js';

/** What one call of `parseFormData` gathers. */
export interface Intake {
  readonly run: Run;
  readonly violations: Violation[];
  /** The ids of the slots that were refused. Validation has nothing to add about them. */
  readonly refused: Set<string>;
  /** The formats that its names have stated. */
  readonly formats: Set<string>;
  /** Counts the fields with something in them. An object under which it does not grow is empty. */
  filled: number;
  /** Counts the rows that indexes leave out. */
  skipped: number;
  /** Whether a nested object must exist, once that is known. */
  readonly required: Map<Property, boolean>;
}

/** A place in the value that is being built, with the fields that were posted for it or below it. */
export interface Slot extends Site {
  readonly intake: Intake;
  readonly property: Property;
  readonly model: Model;
  readonly parent?: Slot;
  readonly key: Key;
  readonly depth: number;
  readonly fields: readonly Posted[];
  /** The paths of the `native` setting that lead here, or end above. */
  readonly native: readonly (readonly string[])[];
}

/** The slot of a property, row or map entry inside another. */
export function slotIn(
  parent: Slot,
  key: Key,
  property: Property,
  fields: readonly Posted[],
  model = parent.model,
): Slot {
  const { intake, root, depth, path } = parent;
  return {
    intake,
    root,
    property,
    model,
    parent,
    key,
    fields,
    depth: depth + 1,
    path: parent.property.target ? joinPath(path, `${key}`) : `${path}[${parent.property.kind === 'set' ? '' : key}]`,
    native: parent.native.filter((keys) => !keys[depth] || keys[depth] === `${key}`),
  };
}

/** Names a place by its keys. Unlike a path, this tells a set's rows apart. */
export function idOfKeys(keys: readonly Key[]): string {
  return JSON.stringify(keys.map(String));
}

/** Records the one violation of a slot. */
export function refuse(slot: Slot, violation: Violation): void {
  const keys: Key[] = [];
  for (let at = slot; at.parent; at = at.parent) keys.push(at.key);
  slot.intake.refused.add(idOfKeys(keys.reverse()));
  slot.intake.violations.push(violation);
  slot.intake.filled++;
}

/** The same for a reason of the library's own. */
export function refuseAs(slot: Slot, name: string, text: Text, value: unknown, attributes = {}): void {
  refuse(slot, violationOf({ ...text, name, attributes }, {}, value, slot, slot.intake.run));
}
