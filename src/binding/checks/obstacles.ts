import { INVALID } from '../../messages/form-texts.js';
import { isObject } from '../../model/objects.js';
import { classify } from '../../validation/check-value.js';
import { COULD_NOT_CHECK, wrongType } from '../../validation/type-mismatch.js';
import { logOnce } from '../log.js';
import type { Finding, Node } from '../state.js';
import { pathOf } from '../tree/paths.js';
import { currentOf } from '../values/current.js';
import { typedKeyOf } from './rule-sets.js';

/** Why a node's value cannot be checked at all. */
export interface Obstacle extends Pick<Finding, 'cause' | 'report' | 'value'> {
  readonly isWrongType?: boolean;
}

function explainWrongType(node: Node, value: unknown): void {
  const { kind, values } = node.property;
  const type = isObject(value) ? (value.constructor?.name ?? 'object') : typeof value;
  const forms: Partial<Record<string, string>> = {
    integer: 'a whole number',
    number: 'a number',
    string: 'a string',
    boolean: 'true or false',
    nested: 'an object',
    list: 'an array',
    date: "a text such as '2026-03-04'. For a Date use jsDate(), and for a moment instant()",
    time: "a text such as '14:30:00'",
    dateTime: "a text such as '2026-03-04T14:30:00'. With an offset, use instant()",
    instant: "a text such as '2026-03-04T13:30:00Z'. For a Date use jsDate()",
    jsDate: 'a valid Date. For a text use date() or instant()',
    enum: `one of ${values?.join(', ')}`,
  };
  logOnce(
    node.form,
    `"${pathOf(node)}" holds a value of type ${type} that does not fit ${kind}()${forms[kind] ? `, which takes ${forms[kind]}` : ''}. ` +
      'Convert the data before the form gets it, or change the property in the model.',
  );
}

export function obstacleOf(node: Node): Obstacle | undefined {
  const { form, parent, property } = node;
  const { edit, typed } = node.values;
  const value = currentOf(node);
  if (edit?.failure) return { cause: edit.failure(), report: {}, value: typed?.text };
  if (edit?.thrown !== undefined) {
    const cause = { ...INVALID, name: 'methodInvocation', attributes: {} };
    return { cause, report: { message: edit.thrown || undefined }, value };
  }
  if (form.checks.areGroupsUnknown && (edit || !parent)) return { cause: COULD_NOT_CHECK, report: {}, value };
  if (!node.checks.isActive) return undefined;
  const keyProperty = parent?.property.key;
  if (keyProperty && classify(keyProperty, typedKeyOf(node)) === 'mistyped') {
    return { cause: wrongType(keyProperty), report: {}, value: typedKeyOf(node), isWrongType: true };
  }
  if (classify(property, value) !== 'mistyped') return undefined;
  if (process.env.NODE_ENV !== 'production' && !edit) explainWrongType(node, value);
  return { cause: wrongType(property), report: {}, value, isWrongType: true };
}
