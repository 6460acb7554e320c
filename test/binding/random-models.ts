import * as b from 'bound-form';
import fc from 'fast-check';

export const [A, B] = [b.group('A'), b.group('B')];

const isOn = (object) => object.on === true;
const options = fc.record({ groups: fc.subarray([b.Default, A, B]), when: fc.constant(isOn) }, { requiredKeys: [] });
const some = (...makers) =>
  fc.array(
    fc.tuple(fc.constantFrom(...makers), options).map(([make, given]) => make(given)),
    { maxLength: 3 },
  );

const sized = (given) => b.size({ min: 2, max: 3, ...given });
const remote = (given) => b.check('Remote', async (text) => text !== 'abc', { async: true, ...given });
const zip = (given) => b.compose('Zip', [sized(), b.pattern(/a*/)], given);

const leaves = fc.oneof(
  some(b.notNull, b.notBlank, sized, remote, zip).map((own) => b.string(...own)),
  some(b.notNull, b.positive, (given) => b.max(5, given)).map((own) => b.integer(...own)),
);

const differ = (given) =>
  b.check('Differ', (object) => object.p == null || object.p !== object.q, { path: 'q', groups: given.groups });

const { object } = fc.letrec((tie) => ({
  object: fc
    .tuple(tie('property'), tie('property'), some(differ))
    .map(([p, q, constraints]) => b.model({ on: b.boolean(), p, q }, { constraints })),
  property: fc.oneof(
    { maxDepth: 3, depthSize: 'small' },
    { arbitrary: leaves, weight: 3 },
    fc
      .tuple(tie('object'), fc.boolean())
      .map(([model, converts]) => b.nested(model, ...(converts ? [b.convertGroup(b.Default, A)] : []))),
    fc.tuple(tie('object'), tie('object')).map(([x, y]) => b.nested(b.union('type', { x, y }))),
    fc
      .tuple(fc.constantFrom(b.list, b.set), tie('property'), some(b.notEmpty, sized))
      .map(([make, element, own]) => make(element, ...own)),
    fc.tuple(some(sized), leaves).map(([own, value]) => b.map(b.string(...own), value)),
  ),
}));

/** Models of objects, unions, lists, sets and maps, with groups, conditions, async and composed constraints. */
export const models = object;

const variantOf = (model, value) => model.submodels?.()[value?.type] ?? model;

/** Every place that a draft has or could be given next, with its property. */
function placesOf(property, value, path = '') {
  const own = path ? [{ path, property, value }] : [];
  if (property.target) {
    const { properties } = variantOf(property.target(), value);
    const inner = Object.entries(properties).map(([key, each]) =>
      placesOf(each, value?.[key], path ? `${path}.${key}` : key),
    );
    return own.concat(...inner);
  }
  const keys = property.key ? ['k', 'kk'] : [...(Array.isArray(value) ? value : []).keys()];
  return property.element
    ? own.concat(...keys.map((key) => placesOf(property.element, value?.[key], `${path}[${key}]`)))
    : own;
}

const pick = (choices, number) => choices[number % choices.length];

/** Makes the edit that two numbers stand for. */
export function edit(form, model, [where, what]) {
  const { path, property, value } = pick(placesOf({ target: () => model }, form.getDraft()), where);
  const field = form.field(path);
  if (property.kind === 'string' || property.kind === 'integer') {
    form.setText(
      field,
      pick(property.kind === 'string' ? ['', ' ', 'a', 'aa', 'abc', 'abcd'] : ['', '0', '3', '9'], what),
    );
    if (what % 5) form.blur(field);
  } else if (property.kind === 'boolean') form.setValue(field, what % 3 > 0);
  else if (property.values) form.setValue(field, pick(property.values, what));
  else if (property.element && !property.key) {
    const items = value ?? [];
    form.setValue(field, pick([[...items, null], [null, ...items], items.slice(1), items.toReversed()], what));
  } else if (what % 4 === 0) form.setValue(field, null);
}
