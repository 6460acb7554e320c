// Messages for a developer. Call these only where `NODE_ENV` is not 'production', so that bundles leave them out.
import type { FieldController } from '../../binding/controller/index.js';
import { parsePath } from '../../model/path.js';
import type { Drawing } from './drawing.js';

const NEEDED = ['TextField', 'CheckboxField', 'SelectField', 'FileField', 'Group', 'Row', 'ActionButton'] as const;

export function assertDrawable(field: FieldController, drawing: Drawing): void {
  const { controls, include = [], exclude = [], order = [], byPath = {} } = drawing;
  const missing = NEEDED.filter((name) => !controls?.[name]);
  if (missing.length) {
    throw new TypeError(`The controls of <Fields> lack ${missing.join(', ')}. "npx bound-form add html" writes a set.`);
  }
  for (const path of [...include, ...exclude, ...order, ...Object.keys(byPath)]) {
    const steps = parsePath(field.property, path);
    const parents = [field.property, ...(steps ?? []).map(({ property }) => property)];
    const pattern = steps?.map(({ key }, index) => (parents[index]!.element ? '[]' : `${index ? '.' : ''}${key}`));
    if (pattern?.join('') === path) continue;
    const known = Object.keys(field.property.target?.().properties ?? {}).join(', ');
    throw new RangeError(
      pattern
        ? `<Fields> treats all rows and entries alike. Write "${pattern.join('')}" in place of "${path}".`
        : `<Fields> got the path "${path}", which ${field.path || field.form.model.name || 'the model'} lacks. It has: ${known}.`,
    );
  }
}
