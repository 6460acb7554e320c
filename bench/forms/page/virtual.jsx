// A table of which only the rows in view are on the page. It is visible, since a virtual list has to measure itself.
import { useVirtualizer } from '@tanstack/react-virtual';
import { FieldError, Input, useBoundForm, useFieldArray, useOffScreenRows } from 'bound-form/react';
import { useRef } from 'react';
import { byName, COLUMNS, TOO_SHORT } from '../workload.js';
import { perform, sample } from './clock.js';
import { check, Stage } from './stage.js';
import { enter, errorOf, leave, type } from './user.js';

const [HEIGHT, ROW_HEIGHT] = [400, 20];

function Table({ Model, values, onValid }) {
  const form = useBoundForm(Model, { initial: values, onSubmit: onValid });
  const { rows } = useFieldArray(form.fields.rows);
  const scroller = useRef(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
  });
  useOffScreenRows(form.fields.rows, (index) => virtualizer.scrollToIndex(index));
  return (
    <form {...form.formProps} ref={scroller} style={{ height: HEIGHT, overflow: 'auto' }}>
      <div style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <div key={rows[index].key} style={{ position: 'absolute', top: start }}>
            {COLUMNS.map((column) => (
              <span key={column}>
                <Input of={rows[index].field[column]} />
                <FieldError of={rows[index].field[column]} />
              </span>
            ))}
          </div>
        ))}
      </div>
    </form>
  );
}

/** The last row is too short, and far off screen. */
function stageFor(Model, size) {
  const rows = Array.from({ length: size }, (_, index) => byName(COLUMNS, () => (index < size - 1 ? 'ok' : 'a')));
  const stage = new Stage((props) => <Table Model={Model} {...props} />, { rows });
  stage.host.hidden = false;
  stage.mounting.outcome = () => stage.host.querySelector('input')?.value === 'ok';
  return stage;
}

async function typing(adapter, size, most, prepare) {
  const stage = await stageFor(adapter.tableModel(), size).mount();
  const input = stage.host.querySelector('input');
  const times = await sample(most, (index) => prepare(input, `text ${index}`));
  stage.submit();
  await perform({ act() {}, outcome: () => stage.host.querySelector(`[name="rows[${size - 1}].a"]`) });
  const last = stage.host.querySelector(`[name="rows[${size - 1}].a"]`);
  check(!stage.submitted && errorOf(last) === TOO_SHORT, 'a submit scrolls to the error in the last row');
  return { times };
}

export async function virtualMount(adapter, size) {
  const Model = adapter.tableModel();
  return { times: await sample(5, () => stageFor(Model, size).mounting) };
}

export const virtualKeystroke = (adapter, size) =>
  typing(adapter, size, 30, async (input, text) => {
    await enter(input);
    return { act: () => type(input, text), outcome: () => input.value === text };
  });

export const virtualBlur = (adapter, size) =>
  typing(adapter, size, 12, async (input, text) => {
    await enter(input);
    await perform({ act: () => type(input, text) });
    return { act: leave };
  });
