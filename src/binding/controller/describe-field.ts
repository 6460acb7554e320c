import { checksOf } from '../../validation/compile.js';
import { describeCheck, type ConstraintDescription } from '../../validation/describe-constraints.js';
import { checksInForce } from '../../validation/group-order.js';
import { Run } from '../../validation/run.js';
import type { Violation } from '../../validation/violation.js';
import { conversionsOf } from '../checks/groups.js';
import { ruleSetsOf, type RuleSet } from '../checks/rule-sets.js';
import { attempt } from '../log.js';
import { isContainer } from '../tree/nodes.js';
import { liveValue } from '../values/current.js';
import { draftOf } from '../values/draft.js';
import type { FieldController } from './controller.js';
import { nodeOf } from './field-controller.js';

/** What a developer's tool shows of a field, beside its state. */
export interface FieldDescription {
  /** Whether it is an object or a collection, whose parts are fields of their own. */
  readonly hasParts: boolean;
  readonly isChecked: boolean;
  readonly draft: unknown;
  readonly domain: unknown;
  /** The constraints in force. */
  readonly constraints: readonly ConstraintDescription[];
  /** The errors that show, without those of its parts. */
  readonly violations: readonly Violation[];
}

function describeRules({ constraints, owner }: RuleSet, path: string): ConstraintDescription[] {
  const { form } = owner;
  const { options } = form.operations;
  const model = owner.checks.model ?? form.model;
  const run = new Run({ ...options, groups: form.checks.groups });
  return checksInForce(checksOf(constraints, options.registry), run, conversionsOf(owner), model)
    .filter(({ name, when }) => !when || attempt(form, `${name} on "${path}"`, () => when(draftOf(owner) as never)))
    .map((check) => describeCheck(check, { path, model, root: form.model }, run));
}

export function describeField(field: FieldController): FieldDescription {
  const node = nodeOf(field.ref);
  const { path } = field.store.getState();
  return {
    hasParts: isContainer(node),
    isChecked: node.checks.isActive,
    draft: draftOf(node),
    domain: liveValue(node),
    violations: node.display.violations,
    constraints: ruleSetsOf(node).flatMap((rules) => describeRules(rules, path)),
  };
}
