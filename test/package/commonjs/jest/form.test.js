/** @jest-environment jsdom */
const { render, screen } = require('@testing-library/react');
const { userEvent } = require('@testing-library/user-event');
const { integer, min, model, notNull, string } = require('bound-form');
const { FieldError, Input, Label, useBoundForm } = require('bound-form/react');
const { loadRules } = require('bound-form/rules');
const { createElement: h } = require('react');

const SignUp = model({ name: string(notNull()), age: integer(notNull(), min(18)) });
const properties = { name: { type: 'String' }, age: { type: 'Integer', constraints: [{ type: 'Min', value: 18 }] } };
const rules = { version: 1, models: { SignUp: { properties } } };

function SignUpForm({ of, onSubmit }) {
  const { fields, formProps } = useBoundForm(of, { onSubmit });
  const row = (of) => h('p', null, h(Label, { of }), h(Input, { of }), h(FieldError, { of }));
  return h('form', formProps, row(fields.name), row(fields.age), h('button', null, 'Sign up'));
}

test.each([
  ['a model', () => SignUp],
  ['its rules', () => loadRules(rules).models.SignUp],
])('a form of %s refuses a wrong value and submits a right one', async (_, modelOf) => {
  const complaints = jest.spyOn(console, 'error');
  const onSubmit = jest.fn();
  render(h(SignUpForm, { of: modelOf(), onSubmit }));

  await userEvent.type(screen.getByLabelText('name'), 'Ann');
  await userEvent.type(screen.getByLabelText('age'), '17');
  await userEvent.click(screen.getByRole('button'));
  await screen.findByText('must be greater than or equal to 18');
  expect(onSubmit).not.toHaveBeenCalled();

  await userEvent.type(screen.getByLabelText('age'), '{Backspace}9{Enter}');
  expect(onSubmit.mock.calls.map(([values]) => values)).toEqual([{ name: 'Ann', age: 19 }]);
  expect(complaints).not.toHaveBeenCalled();
});
