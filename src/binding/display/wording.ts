import { INVALID } from '../../messages/form-texts.js';
import type { Site } from '../../messages/wording.js';
import type { Model } from '../../model/model.js';
import { Run } from '../../validation/run.js';
import { violationOf, type Violation } from '../../validation/violation.js';
import { logThrown } from '../log.js';
import { NONE, type Finding, type Node } from '../state.js';
import { violationPathOf } from '../tree/paths.js';

/** What a message about a node needs to know. An input's `label` option comes before the model's. */
export function siteOf(node: Node, model?: Model): Site {
  const { label } = node.inputs;
  const property = label ? { ...node.property, label } : node.property;
  return { path: violationPathOf(node), property, model, root: node.form.model };
}

function word({ cause, report, value, target, model }: Finding): Violation {
  const { form } = target;
  try {
    return violationOf(cause, report, value, siteOf(target, model), form.operations.context);
  } catch (error) {
    logThrown(form, `The message of ${cause.name}`, error);
    const plain = { ...INVALID, name: cause.name, attributes: cause.attributes };
    return violationOf(plain, {}, value, siteOf(target), new Run({}));
  }
}

/** What both the form's groups and a step's found is said once. */
const isNews = ({ isOfStep, cause }: Finding, _: number, all: readonly Finding[]): boolean =>
  !isOfStep || !all.some((other) => !other.isOfStep && other.cause.key === cause.key);

/** Puts findings in words. */
export const violationsOf = (findings: readonly Finding[]): Violation[] =>
  findings.length ? findings.filter(isNews).map(word) : NONE;
