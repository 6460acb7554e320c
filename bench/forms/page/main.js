import * as memory from './memory.js';
import { takeSpans } from './spans.js';
import * as steps from './steps.js';
import * as virtual from './virtual.jsx';

const adapters = import.meta.glob('../adapters/*.jsx');
const tasks = { ...steps, ...memory, ...virtual };

/** What the runner calls. An adapter exports `flatForm(names)` and `listForm()`, which return components. */
window.bench = {
  async run(contender, task, size) {
    const adapter = await adapters[`../adapters/${contender}.jsx`]();
    return tasks[task](adapter, size);
  },
  takeSpans,
};
