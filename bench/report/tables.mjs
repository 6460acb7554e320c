import { LABELS } from '../contenders.mjs';
import { KITS, STEPS } from '../options.mjs';
import { figure, ratio, table, times } from './markdown.mjs';

const distinct = (rows, key) => [...new Set(rows.map((row) => row[key]))];
const byContender = (head, rows, cells) =>
  table(
    ['', ...head],
    rows.map((row) => [LABELS[row.contender], ...cells(row)]),
  );

/** For each contender, its row at the smallest size. */
function smallest(rows) {
  return distinct(rows, 'contender').map((contender) => {
    const own = rows.filter((row) => row.contender === contender).sort((a, b) => a.size - b.size);
    return { contender, small: own[0] };
  });
}

/** Some figures at each size, and by how much they grow. `columns` maps a title to a function of a row. */
function growthTable(rows, columns) {
  const sizes = distinct(rows, 'size').sort((a, b) => a - b);
  const head = Object.keys(columns).flatMap((title) => [...sizes.map((size) => `${title}, ${figure(size)}`), 'Growth']);
  return byContender(head, smallest(rows), ({ contender }) =>
    Object.values(columns).flatMap((read) => {
      const values = sizes.map((size) => read(rows.find((row) => row.contender === contender && row.size === size)));
      return [...values, times(ratio(values.at(-1), values[0]))];
    }),
  );
}

const roundsOf = (rows) =>
  smallest(rows)
    .map(({ small }) => `${small.rounds} for ${LABELS[small.contender]}`)
    .join('; ');

function stepTables(rows, lead = 'Milliseconds') {
  const columns = (suffix) => Object.keys(STEPS).filter((step) => rows.some((row) => row[step + suffix] !== undefined));
  const [timed, counted] = [columns(''), columns('Renders')];
  const titles = (steps) => steps.map((step) => STEPS[step]);
  const size = figure(rows[0].size);
  return [
    `${lead} with ${size} fields, or ${size} rows of three fields.`,
    byContender([...titles(timed), 'Rounds'], rows, (row) => [...timed.map((step) => row[step]), row.rounds]),
    ...(counted.length === 0
      ? []
      : [
          'Components that render.',
          byContender(titles(counted), rows, (row) => counted.map((step) => row[`${step}Renders`])),
        ]),
  ];
}

const groupsBy = (rows, key) => distinct(rows, key).map((value) => rows.filter((row) => row[key] === value));

const PARTS = {
  forms: {
    title: 'Forms',
    blocks: (rows) => groupsBy(rows, 'size').flatMap((group) => stepTables(group)),
  },
  visible: {
    title: 'A visible form with a UI kit',
    blocks: (rows) =>
      groupsBy(rows, 'size')
        .flatMap((group) => groupsBy(group, 'kit'))
        .flatMap((group) =>
          stepTables(
            group,
            `${KITS[group[0].kit]}, on a CPU slowed four times. Milliseconds from the input to the paint,`,
          ),
        ),
  },
  growth: {
    title: 'Growth and heap',
    blocks: (rows) => [
      `Milliseconds, by the number of fields. Rounds: ${roundsOf(rows)}.`,
      growthTable(rows, { Mount: (row) => row.mount, Submit: (row) => row.submit }),
      'Kilobytes of JavaScript heap for a mounted form with its rules, by the number of fields.',
      growthTable(rows, { Heap: (row) => ratio(row.heap, 1000) ?? row.heap }),
      'Bytes of heap for each field of the smallest form.',
      byContender(['In all', 'Of these, the definition'], smallest(rows), ({ small }) => [
        ratio(small.heap, small.size),
        ratio(small.definition, small.size),
      ]),
    ],
  },
  virtual: {
    title: 'A virtual table',
    blocks: (rows) => [
      'Milliseconds with TanStack Virtual, by the number of rows. A row has three fields, and about 20 rows are on the page.',
      growthTable(rows, {
        Mount: (row) => row.virtualMount,
        Keystroke: (row) => row.virtualKeystroke,
        Blur: (row) => row.virtualBlur,
      }),
    ],
  },
  retention: {
    title: 'After 100 mounts and unmounts',
    blocks: (rows) => [
      byContender(['Fields', 'Forms still reachable', 'Heap left by all 100, kB'], rows, (row) => [
        row.size,
        row.retention ?? row.retainedForms,
        ratio(row.leftBytes, 1000),
      ]),
    ],
  },
  headless: {
    title: 'Without React',
    blocks: (rows) => [
      'Microseconds, by the number of fields. The row without a library is a bare `setState` on a zustand store.',
      growthTable(rows, { Keystroke: (row) => row.keystroke, Blur: (row) => row.blur }),
    ],
  },
  validate: {
    title: 'Validation',
    blocks: (rows) => [
      'Thousands of orders a second. An order has 44 constrained values; the invalid one has 10 errors, with messages.',
      byContender(['Valid', 'Invalid'], rows, (row) => [row.valid / 1000, row.invalid / 1000]),
    ],
  },
  types: {
    title: 'Types',
    blocks: (rows) => [
      'Type instantiations to check one form.',
      byContender(['500 properties', 'Recursive'], rows, (row) => [row.wide, row.recursive]),
    ],
  },
  size: {
    title: 'Size',
    blocks: (rows) => [
      'Bytes of a login form with all that it imports but React: the largest of the bundles from Vite, esbuild and webpack.',
      byContender(['Minified', 'Gzipped', 'Bundler'], rows, (row) => [row.minified, row.gzipped, row.bundler]),
    ],
  },
  java: { title: 'Reading Java sources', blocks: ([{ output }]) => [`\`\`\`text\n${output}\n\`\`\``] },
};

/** The section of one part, in Markdown. */
export function partTables(name, { rows, machine }) {
  const { title, blocks } = PARTS[name];
  const setting = [machine, ...distinct(rows, 'browser').filter(Boolean)].join(', ');
  return [`### ${title}`, ...blocks(rows), `\`npm run bench -- ${name}\` on ${setting}.`].join('\n\n');
}

/** The parts in the order in which they are shown. */
export const PART_NAMES = Object.keys(PARTS);
