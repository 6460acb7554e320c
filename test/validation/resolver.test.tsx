import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { check, integer, list, min, model, nested, notBlank, string, toStandardSchema } from 'bound-form';

const Order = model({
  name: string(
    notBlank(),
    check('Free', async (name) => name !== 'bob', { async: true, message: 'is taken' }),
  ),
  lines: list(nested(model({ count: integer(min(1)) }))),
});

function OrderForm({ save }) {
  const { register, handleSubmit, formState } = useForm({ resolver: standardSchemaResolver(toStandardSchema(Order)) });
  const { name, lines } = formState.errors;
  return (
    <form onSubmit={handleSubmit((order) => save(order))}>
      <input aria-label="Name" {...register('name')} />
      <input aria-label="Count" {...register('lines.0.count', { valueAsNumber: true })} />
      <output>{`${name?.message} | ${lines?.[0]?.count?.message}`}</output>
      <button>Save</button>
    </form>
  );
}

test("a model is react-hook-form's resolver", async () => {
  const save = vi.fn();
  render(<OrderForm save={save} />);
  await userEvent.type(screen.getByLabelText('Name'), 'bob');
  await userEvent.type(screen.getByLabelText('Count'), '0{Enter}');
  await screen.findByText('is taken | must be greater than or equal to 1');
  expect(save).not.toHaveBeenCalled();

  await userEvent.type(screen.getByLabelText('Name'), 'by');
  await userEvent.type(screen.getByLabelText('Count'), '{Backspace}2{Enter}');
  await vi.waitFor(() => expect(save.mock.calls).toEqual([[{ name: 'bobby', lines: [{ count: 2 }] }]]));
});
