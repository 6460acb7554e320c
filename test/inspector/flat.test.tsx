import { render } from '@testing-library/react';
import { check, model, string } from 'bound-form';
import { Inspector } from 'bound-form/inspector';
import { useBoundForm } from 'bound-form/react';
import { expect, test } from 'vitest';
import { panelHtml } from './panel.js';

// In a file of its own, because any nested model or list would turn on the code for depth.
test("lists a model's own rules in an application with flat forms alone", () => {
  const Pair = model({ a: string(), b: string() }, { constraints: [check('Differ', ({ a, b }) => !a || a !== b)] });
  const Form = () => <Inspector form={useBoundForm(Pair)} />;
  render(<Form />);
  expect(panelHtml()).toContain('Differ');
});
