import { expect, it, vi } from 'vitest';

async function loadCopy() {
  vi.resetModules();
  return import('bound-form');
}

it('runs a model from one copy of the package in a form from another', async () => {
  const [one, other] = [await loadCopy(), await loadCopy()];
  expect(one.model).not.toBe(other.model);
  const Late = one.group('Late');
  const Pet = one.model({ type: one.string() }, { discriminator: 'type' });
  one.model({ lives: one.integer(one.max(9)) }, { name: 'Cat', extends: Pet });
  one.defaultRegistry.register({ constraint: 'Loud', checker: () => (text) => text === text.toUpperCase() });
  const Home = one.model(
    {
      name: one.string(one.constraint('Loud', { groups: [one.Default] }), one.size({ min: 9, groups: [Late] })),
      owner: one.string(one.check('Known', async () => false, { async: true })),
      pets: one.list(one.nested(Pet)),
    },
    { defaultSequence: [one.Default, Late] },
  );
  const home = { name: 'quiet', owner: 'Ann', pets: [{ type: 'Cat', lives: 10 }] };
  const form = other.createBoundForm(Home, { domain: one.fromObject(home), groups: [other.Default] });
  const found = async () => {
    await form.submit();
    await new Promise((resolve) => setImmediate(resolve));
    return form.getState().violations.map(({ path, constraint }) => `${path} ${constraint}`);
  };
  expect(await found()).toEqual(['name Loud', 'owner Known', 'pets[0].lives Max']);
  home.name = 'LOUD';
  form.setValue(form.field('pets[0].lives'), 9);
  expect([await found(), home.pets[0].lives]).toEqual([['name Size', 'owner Known'], 9]);
});
