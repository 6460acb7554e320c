import { act, render } from '@testing-library/react';
import * as b from 'bound-form';
import { Input, useBoundForm, useField, useFieldArray, useSteadyField } from 'bound-form/react';
import fc from 'fast-check';
import { memo, Profiler, useState, version } from 'react';
import { expect, it } from 'vitest';

const Line = b.model({
  sku: b.string(b.notBlank()),
  count: b.integer(),
  size: b.enumOf(['S', 'M']),
  note: b.string(),
  code: b.string(),
});
const Order = b.model({ lines: b.list(b.nested(Line)) });
const lineOf = (id) => ({ sku: `s${id}`, count: id, size: id % 2 ? 'S' : 'M', note: `n${id}`, code: `c${id}` });

/** Like a kit's input, it renders by itself when it gets the focus, with the props that it last had. */
function KitInput(props) {
  const [focuses, setFocuses] = useState(0);
  return <input {...props} data-focuses={focuses} onFocus={() => setFocuses(focuses + 1)} />;
}

const Text = ({ of }) => <KitInput {...useSteadyField(of).inputProps} />;

function Radios({ of }) {
  const { inputProps, value, setValue } = useSteadyField(of, { type: 'select' });
  return ['S', 'M'].map((size, index) => (
    <input
      key={size}
      type="radio"
      id={index ? undefined : inputProps.id}
      name={inputProps.name}
      value={size}
      checked={value === size}
      onChange={() => setValue(size)}
    />
  ));
}

/** React 18 checks a controlled radio before it renames it, so there a moving row needs `<Input>`. */
const Choice = version.startsWith('18')
  ? ({ of }) => ['S', 'M'].map((size) => <Input key={size} of={of} type="radio" value={size} />)
  : Radios;

const Plain = ({ of }) => <input {...useField(of).inputProps} />;

const Row = memo(function Row({ field, onRender }) {
  return (
    <div>
      <Profiler id="steady" onRender={onRender}>
        <Text of={field.sku} />
        <Text of={field.count} />
      </Profiler>
      <Choice of={field.size} />
      <Input of={field.note} />
      <Plain of={field.code} />
    </div>
  );
});

function open({ Tag = 'form', isKeyedByIndex = false, ...options } = {}) {
  const seen = { renders: 0 };
  const onRender = (_, phase) => void (seen.renders += Number(phase !== 'mount'));
  const keep = (more) => () => void Object.assign(seen, more);
  function Form() {
    const form = useBoundForm(Order, { initial: { lines: [0, 1, 2, 3].map(lineOf) }, locale: 'en', ...options });
    const list = useFieldArray(form.fields.lines);
    return (
      <Tag {...(Tag === 'form' && form.formProps)} ref={keep({ form, list })}>
        {list.rows.map(({ key, field }, index) => (
          <Row key={isKeyedByIndex ? index : key} field={field} onRender={onRender} />
        ))}
      </Tag>
    );
  }
  const { container, unmount } = render(<Form />);
  const inputs = () => [...container.querySelectorAll('input')];
  const posted = () =>
    inputs()
      .filter(({ type, checked }) => type !== 'radio' || checked)
      .map((input) => [input.getAttribute('name').split(';')[0], input.value]);
  const expected = () =>
    seen.form
      .getDraft()
      .lines.flatMap((line, index) =>
        Object.entries(line).map(([key, value]) => [`lines[${index}].${key}`, `${value}`]),
      );
  return Object.assign(seen, { inputs, posted, expected, unmount });
}

it('renames the inputs of the other rows with no render, also those that show an error', async () => {
  const page = open();
  await act(async () => page.form.setValue(page.form.field('lines[2].sku'), ' '));
  page.renders = 0;
  act(() => page.list.remove(0));
  expect(page.renders).toBe(0);
  expect(page.posted()).toEqual(page.expected());
  expect(page.form.getState().violations).toMatchObject([{ path: 'lines[1].sku' }]);
});

it('keeps the format in a name', () => {
  const page = open({ postFormats: true });
  const [, count] = page.inputs().slice(6);
  const suffix = count.name.slice('lines[1].count'.length);
  act(() => page.list.remove(0));
  expect([suffix === '', count.name]).toEqual([false, `lines[0].count${suffix}`]);
});

it('renders as useField does where there is no <form>', () => {
  const page = open({ Tag: 'div' });
  act(() => page.list.remove(0));
  expect(page.renders).toBeGreaterThan(0);
  expect(page.posted()).toEqual(page.expected());
});

it.each([false, true])('posts what the form holds after any moves (rows keyed by index: %s)', (isKeyedByIndex) => {
  const step = fc.tuple(fc.constantFrom('remove', 'insert', 'move', 'focus', 'edit'), fc.nat(), fc.nat());
  const property = fc.property(
    fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { maxLength: 6 }),
    (batches) => {
      const page = open({ isKeyedByIndex });
      let id = 10;
      try {
        for (const batch of batches) {
          act(() => {
            for (const [action, a, c] of batch) {
              const { length } = page.form.getDraft().lines;
              if (action === 'insert' || !length) page.list.insert(a % (length + 1), lineOf(id++));
              else if (action === 'remove') page.list.remove(a % length);
              else if (action === 'move') page.list.move(a % length, c % length);
              else if (action === 'edit') page.form.setValue(page.form.field(`lines[${a % length}].sku`), `e${id++}`);
              else page.inputs()[a % page.inputs().length]?.focus();
            }
          });
          expect(page.posted()).toEqual(page.expected());
        }
      } finally {
        page.unmount();
      }
    },
  );
  fc.assert(property, { seed: 16, numRuns: 40 });
});
