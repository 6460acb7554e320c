import { LABELS } from '../contenders.mjs';
import { KITS, STEPS } from '../options.mjs';
import { FORMS } from '../size/budget.mjs';
import { figure, ratio, table, times } from './markdown.mjs';

const BEST_PEERS = ['rhf-rules', 'rhf-zod', 'formisch'];
const HOOK_FORMS = ['rhf-rules', 'rhf-zod'];
const COMPONENTS = ['bound-form', 'bound-form-hook'];
const DOMAINS = ['bound-form-object', 'bound-form-store'];

/** Two timings closer than this are a tie, so "does not grow" means by no more. */
const NOISE = 1.5;

/** Compiled code and the probes stay on the heap too, so a mount may leave this many bytes: less than one field's. */
const LEFT_BYTES = 2000;

const atMost = (limit, show = times) => ({ goal: `≤ ${show(limit)}`, show, isMet: (value) => value <= limit });
const atLeast = (limit) => ({ goal: `≥ ${times(limit)}`, show: times, isMet: (value) => value >= limit });
const below = (limit) => ({ goal: `< ${times(limit)}`, show: times, isMet: (value) => value < limit });
const exactly = (count) => ({ goal: `${count}`, show: figure, isMet: (value) => value === count });

/** The least of some figures, or nothing when there is none. */
function least(values) {
  const measured = values.filter((value) => typeof value === 'number');
  return measured.length > 0 ? Math.min(...measured) : undefined;
}

/** A ratio, or else our own text of why there is none: a step of ours that fails misses its target. */
const versus = (ours, theirs) => (typeof ours === 'string' ? ours : ratio(ours, theirs));

function* formTargets(read) {
  for (const id of COMPONENTS) {
    const step = (name, peers, whose, limit) => {
      const ran = peers.filter((peer) => read(peer, name, 1000) !== undefined);
      const against = ran.length === peers.length ? whose : ran.map((peer) => LABELS[peer]).join(' and ');
      const best = least(ran.map((peer) => read(peer, name, 1000)));
      return [`${STEPS[name]}, against ${against || whose}`, id, versus(read(id, name, 1000), best), limit];
    };
    yield step('mount', HOOK_FORMS, 'the faster react-hook-form', below(1));
    const limits = { mount: 1.2, keystroke: 1.3, clear: 1, blur: 1, submit: 0.5, remove: 0.25 };
    for (const [name, limit] of Object.entries(limits)) yield step(name, BEST_PEERS, 'the best peer', atMost(limit));
    yield ['Renders for a keystroke', id, read(id, 'keystrokeRenders', 1000), exactly(id === 'bound-form' ? 0 : 1)];
  }
  const blur = versus(read('bound-form-zod', 'blur', 1000), read('rhf-zod', 'blur', 1000));
  yield [`${STEPS.blur}, against ${LABELS['rhf-zod']}`, 'bound-form-zod', blur, atMost(0.25)];
  const renders = read('bound-form', 'removeRenders', 1000);
  yield ['Renders to remove a row: only the list', 'bound-form', renders, exactly(1)];
}

/** How many times as long as the kit with `useState` a step may take. */
const NEAR_LIMIT = 1.15;

/** For a pair of ratios, to the best peer and to the limit, of which one is enough. */
const HALF_OR_NEAR_LIMIT = {
  goal: `≤ ${times(0.5)} or ≤ ${times(NEAR_LIMIT)}`,
  show: (ratios) => ratios.map((value) => times(value) || 'none').join(', '),
  isMet: ([toPeer, toLimit]) => toPeer <= 0.5 || toLimit <= NEAR_LIMIT,
};

function* visibleTargets(read) {
  const id = 'bound-form-zod';
  for (const [kit, title] of Object.entries(KITS)) {
    const against = (name, others) =>
      versus(read(id, name, 200, kit), least(others.map((other) => read(other, name, 200, kit))));
    for (const name of ['mount', 'keystroke', 'blur']) {
      yield [`${title}: ${STEPS[name]}, against useState`, id, against(name, ['usestate']), atMost(NEAR_LIMIT)];
    }
    for (const name of ['submit', 'remove']) {
      const ratios = [against(name, ['rhf-zod', 'tanstack']), against(name, ['usestate'])];
      // With one ratio missing, the other can meet the target but not miss it.
      const isDecided = HALF_OR_NEAR_LIMIT.isMet(ratios) || ratios.every((each) => typeof each === 'number');
      const value = isDecided ? ratios : ratios.find((each) => typeof each === 'string');
      yield [`${title}: ${STEPS[name]}, against the best peer or useState`, id, value, HALF_OR_NEAR_LIMIT];
    }
  }
}

const growth = (read, id, name) => versus(read(id, name, 10_000), read(id, name, 1000));

function* growthTargets(read) {
  for (const id of COMPONENTS) {
    for (const name of ['mount', 'submit', 'heap']) {
      yield [`Growth of ${name} from 1,000 to 10,000 fields`, id, growth(read, id, name), atMost(12)];
    }
    const heap = versus(read(id, 'heap', 1000), read('rhf-rules', 'heap', 1000));
    yield ['Heap per field, against react-hook-form', id, heap, atMost(1)];
  }
}

function* virtualTargets(read) {
  for (const id of ['bound-form', 'bound-form-zod']) {
    const ofKeystroke = versus(read(id, 'virtualKeystroke', 10_000), read(id, 'virtualKeystroke', 100));
    yield ['Growth of a keystroke from 100 to 10,000 rows', id, ofKeystroke, atMost(NOISE)];
  }
}

function* retentionTargets(read) {
  for (const id of [...COMPONENTS, ...DOMAINS]) {
    yield ['Forms reachable after 100 unmounts', id, read(id, 'retention') ?? read(id, 'retainedForms'), exactly(0)];
    yield ['Bytes of heap left for each mount', id, ratio(read(id, 'leftBytes'), 100), atMost(LEFT_BYTES, figure)];
  }
}

function* headlessTargets(read) {
  for (const id of ['bound-form', ...DOMAINS]) {
    for (const name of ['keystroke', 'blur']) {
      yield [`Growth of a ${name} without React`, id, growth(read, id, name), atMost(NOISE)];
    }
  }
}

function* validateTargets(read) {
  for (const peer of ['valibot', 'zod']) {
    for (const order of ['valid', 'invalid']) {
      const speed = ratio(read('bound-form', order), read(peer, order));
      yield [`Speed on ${order} orders, against ${LABELS[peer]}`, 'bound-form', speed, atLeast(2)];
    }
  }
}

function* typeTargets(read) {
  for (const [form, title] of Object.entries({ wide: '500 properties', recursive: 'a recursive model' })) {
    const share = ratio(read('bound-form', form), read('rhf-zod', form));
    yield [`Instantiations for ${title}, against ${LABELS['rhf-zod']}`, 'bound-form', share, atMost(1)];
  }
}

function* sizeTargets(read) {
  const limit = atMost(FORMS.login.goal, figure);
  yield ['Gzipped bytes of the login form', 'bound-form', read('bound-form', 'gzipped'), limit];
}

const TARGETS = {
  forms: formTargets,
  visible: visibleTargets,
  growth: growthTargets,
  virtual: virtualTargets,
  retention: retentionTargets,
  headless: headlessTargets,
  validate: validateTargets,
  types: typeTargets,
  size: sizeTargets,
};

/** Each target that these results bear on, with its figure and verdict, and a count of those that they leave open. */
export function targetTable(results) {
  const all = Object.entries(TARGETS).flatMap(([part, targetsOf]) => {
    const read = (id, name, size, kit) =>
      results[part]?.rows.find((row) => row.contender === id && row.kit === kit && (!size || row.size === size))?.[
        name
      ];
    return [...targetsOf(read)];
  });
  const rows = all
    .filter(([, , value]) => value !== undefined)
    .map(([title, id, value, { goal, show, isMet }]) =>
      typeof value === 'string'
        ? [title, LABELS[id], goal, value, 'MISSED']
        : [title, LABELS[id], goal, show(value), isMet(value) ? 'met' : 'MISSED'],
    );
  const met = rows.filter((row) => row.at(-1) === 'met').length;
  return [
    '### Targets',
    table(['Target', 'With', 'Goal', 'Measured', 'Verdict'], rows, 2),
    `${met} met, ${rows.length - met} missed, ${all.length - rows.length} not measured.`,
  ].join('\n\n');
}
