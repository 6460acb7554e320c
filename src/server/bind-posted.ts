import { INVALID, type Text } from '../messages/form-texts.js';
import type { Entry } from '../model/collection.js';
import { selectModel } from '../model/inheritance.js';
import { assign, findDescriptor, read } from '../model/objects.js';
import { describeConstraints } from '../validation/describe-constraints.js';
import { TYPE_MISMATCH } from '../validation/type-mismatch.js';
import { byKey, filledAt, splitRows, type Posted } from './posted-fields.js';
import { refuseAs, slotIn, type Slot } from './posted-slot.js';
import { readPosted } from './read-posted.js';

/** Indexes stay below this, and a whole form may skip no more, so that a short post cannot fill the memory. */
const MAX_ROWS = 10_000;

const TOO_MANY_ROWS: Text = { key: 'bound-form.tooManyRows', english: 'must have at most {max} rows' };

function rowEntries(slot: Slot): Entry[] | void {
  const { intake, property, fields, depth } = slot;
  const element = property.element!;
  const isLeaf = !element.target && !element.element;
  const rows: (readonly Posted[] | undefined)[] = [];
  let indexed = 0;
  for (const [key, row] of byKey(fields, depth)) {
    if (!/^\d+$/.test(key)) continue;
    if (+key >= MAX_ROWS) return refuseAs(slot, 'tooManyRows', TOO_MANY_ROWS, key, { max: MAX_ROWS });
    if (!rows[+key]) indexed++;
    rows[+key] = rows[+key]?.concat(row) ?? row;
  }
  if ((intake.skipped += rows.length - indexed) > MAX_ROWS && rows.length > indexed) {
    return refuseAs(slot, 'tooManyRows', TOO_MANY_ROWS, `${rows.length - 1}`, { max: MAX_ROWS });
  }
  const unindexed = fields.filter(
    ({ keys }) => !keys[depth] && (isLeaf ? keys.length <= depth + 1 : keys.length > depth),
  );
  if (!isLeaf) for (const row of splitRows(element, unindexed, depth + 1)) rows.push(row);
  else for (const one of unindexed) if (one.value) rows.push([{ ...one, keys: [...one.keys.slice(0, depth), ''] }]);
  return Array.from(rows, (row, index) => [index, bind(slotIn(slot, index, element, row ?? []))]);
}

function bindCollection(slot: Slot): unknown {
  const { property, fields, depth } = slot;
  const entries = property.key
    ? Array.from(byKey(fields, depth), ([key, row]): Entry => [key, bind(slotIn(slot, key, property.element!, row))])
    : rowEntries(slot);
  return entries && property.collection!.build(entries, property.create?.());
}

/** Builds the object of a slot from its model's properties alone. No posted name becomes a key of it. */
export function bindObject(slot: Slot): object {
  const { property, depth } = slot;
  const groups = byKey(slot.fields, depth);
  const object = (property.create?.() ?? {}) as object;
  let model = property.target!();
  const { discriminator } = model;
  const isWritable = (key: string): boolean => {
    const descriptor = findDescriptor(object, key);
    return !descriptor || !!(descriptor.set ?? descriptor.writable);
  };
  if (discriminator) {
    const names = new Set(filledAt(groups.get(discriminator) ?? [], depth + 1).map(({ value }) => value));
    const [name = read(object, discriminator), other] = names;
    const declared = model;
    if (!other) model = selectModel(model, isWritable(discriminator) ? name : read(object, discriminator));
    if (model !== declared && !model.properties[discriminator] && isWritable(discriminator)) {
      assign(object, discriminator, name);
      slot.intake.filled++;
    }
  }
  for (const [key, each] of Object.entries(model.properties)) {
    if (!isWritable(key)) continue;
    const fields = groups.get(key) ?? [];
    // What a constructor has set stays, unless silence is an answer, as from a checkbox or a list.
    if (!fields.length && each.kind !== 'boolean' && !each.element && read(object, key) != null) continue;
    const child = slotIn(slot, key, each, fields, model);
    const count = slot.intake.violations.length;
    const value = bind(child);
    try {
      assign(object, key, value);
    } catch {
      if (count === slot.intake.violations.length) refuseAs(child, TYPE_MISMATCH, INVALID, value);
    }
  }
  return object;
}

/** Whether an object exists although its fields are empty: a posted row, or one that a constraint requires. */
function mustExist({ intake, property, parent, model, key, fields }: Slot): boolean {
  if (!parent!.property.target) return fields.length > 0;
  // A model that requires itself would never end.
  for (let above = parent; above && !above.fields.length; above = above.parent) {
    if (above.property === property) return false;
  }
  if (!intake.required.has(property)) {
    const constraints = describeConstraints(model, `[${key}]`, intake.run.settings);
    intake.required.set(
      property,
      constraints.some(({ required, conditional }) => required && !conditional),
    );
  }
  return intake.required.get(property)!;
}

function bind(slot: Slot): unknown {
  const { intake, property, fields } = slot;
  if (property.element) return bindCollection(slot) ?? property.empty;
  if (!property.target)
    return property.kind === 'boolean' && !fields.length ? false : (readPosted(slot) ?? property.empty);
  const { filled } = intake;
  const exists = mustExist(slot);
  const object = exists || fields.length ? bindObject(slot) : undefined;
  return exists || intake.filled > filled ? object : property.empty;
}
