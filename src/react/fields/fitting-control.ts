import type { ComponentType } from 'react';
import type { FieldController } from '../../binding/controller/index.js';
import { isSecretName } from '../../model/secret-name.js';
import type { ControlProps, Controls } from './controls.js';

const NUMBERS = /^(integer|int32|int16|long|bigint|number|decimal)$/;
const DAYS = /^(date|dateTime|instant|jsDate)$/;

/** The one control for a field. An object has none, and nor has a collection that needs rows or entries. */
export function fittingControl(field: FieldController, controls: Controls): ComponentType<ControlProps> | undefined {
  const { kind, element, target, values } = field.property;
  if (target || kind === 'map') return undefined;
  if (element?.kind === 'file') return controls.FileField;
  if (element?.values) return controls.MultiSelectField;
  if (element) return kind === 'set' && element.kind === 'string' ? controls.TagsField : undefined;
  if (values) return controls.SelectField;
  if (kind === 'boolean') return controls.CheckboxField;
  if (kind === 'file') return controls.FileField;
  return textControl(field, controls) ?? controls.TextField;
}

function textControl(field: FieldController, controls: Controls): ComponentType<ControlProps> | undefined {
  const { kind } = field.property;
  if (NUMBERS.test(kind)) return controls.NumberField;
  if (DAYS.test(kind)) return controls.DateField;
  if (kind === 'time') return controls.TimeField;
  return kind === 'string' && isSecretName(`${field.steadyKey}`) ? controls.PasswordField : undefined;
}
