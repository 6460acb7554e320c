import { takeSpans } from '../../forms/page/spans.js';
import * as steps from './steps.js';

const adapters = import.meta.glob('../adapters/*.jsx');
const kits = import.meta.glob('../kits/*.jsx');

/** What the runner calls, with `kit/contender`. An adapter's `flatForm(kit, fields)` and `tableForm(kit)` give components. */
window.bench = {
  async run(id, step, size) {
    const [kitName, contender] = id.split('/');
    const kit = await kits[`../kits/${kitName}.jsx`]();
    const { flatForm, tableForm } = await adapters[`../adapters/${contender}.jsx`]();
    return steps[step]({ flatForm: (fields) => flatForm(kit, fields), tableForm: () => tableForm(kit) }, size);
  },
  takeSpans,
};
