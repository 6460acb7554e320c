import * as b from 'bound-form';
import { expect, it } from 'vitest';

it.each(['@odata.type', '$special[property.name]'])('reads back the path of a property called %s', (name) => {
  const Inner = b.model({ [name]: b.string(b.notNull()) });
  const Outer = b.model({ [name]: b.list(b.nested(Inner)) });
  const [{ path }] = b.validate(Outer, { [name]: [{}] });
  expect(path).toBe(`${name}[0].${name}`);
  expect(b.validateValue(Outer, path, null).map((violation) => violation.path)).toEqual([path]);
});
