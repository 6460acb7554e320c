import type { Model } from '../model/model.js';
import { selectModel } from '../model/inheritance.js';
import { isModelObject } from '../model/nested-property.js';
import { read, type Data } from '../model/objects.js';
import { requirePath, rootProperty } from '../model/path.js';
import type { Findings } from './findings.js';
import { runGroups, withDefaults } from './group-order.js';
import { pathInto } from './place.js';
import { modelPlan, propertyPlan } from './plan.js';
import { wrongType } from './type-mismatch.js';
import { visitObject, visitValue } from './walk.js';

/** Fills in the findings. An async validation repeats it until every answer is known. */
export type Walk = (run: Findings) => void;

/** Checks a whole object, and cascades. */
export function walkObject(run: Findings, object: unknown): void {
  const { root, settings } = run;
  const plan = modelPlan(root, settings.registry);
  if (!isModelObject(object)) return run.add(wrongType(rootProperty(root)), {}, object, undefined, '', root);
  runGroups(run, settings.groups, (group) => visitObject(run, plan, object as Data, undefined, '', group));
}

/** Checks one property and its elements, without cascading. `given` is its value, or else the object to read it from. */
export function walkProperty(run: Findings, path: string, given: unknown, isValue: boolean): void {
  let model: Model = run.root;
  let property = rootProperty(model);
  let value = isValue ? undefined : given;
  let holder: unknown;
  let written = '';
  if (!path) throw new RangeError('Name a property. validate() checks the object itself.');
  for (const step of requirePath(model, path)) {
    if (!isValue && written && (value == null || value === property.empty)) return;
    if (!isValue && !(written ? property.accepts : isModelObject)(value)) {
      return run.add(wrongType(property), {}, value, undefined, written, property);
    }
    written = pathInto(written, property.kind, step.key);
    if (property.target) {
      holder = value;
      model = property.target();
      if (!isValue) model = selectModel(model, read(value, model.discriminator ?? ''));
      if (!isValue && !model.properties[step.key]) return;
      value = read(value, step.key);
    } else {
      const entry = property.collection!.entries(value).find(([key]) => key === step.key);
      if (!isValue && step.key === -1) throw new RangeError(`Say which element of "${path}" to check, as in [0].`);
      if (!isValue && !entry) return;
      value = entry?.[1];
    }
    property = (property.target ? model.properties[step.key] : property.element) ?? step.property;
  }
  const plan = propertyPlan(property, run.settings.registry);
  runGroups(run, run.settings.groups, (asked) =>
    withDefaults(run, model, asked, (group, scope) => {
      const place = { parent: undefined, key: '', kind: 'nested', depth: 0, model, value: holder, group };
      const visit = { run, group, scope, holder, checks: true, cascades: false };
      visitValue(visit, plan, isValue ? given : value, place, written);
    }),
  );
}
