import { LABELS } from '../contenders.mjs';
import { STEPS } from '../options.mjs';
import { figure } from './markdown.mjs';

const COLUMNS = 3;
const [MARGIN, PANEL_WIDTH, LABEL_WIDTH, BAR_WIDTH] = [20, 340, 168, 104];
const [HEADER_HEIGHT, TITLE_HEIGHT, ROW_HEIGHT, GAP] = [62, 24, 18, 22];

/** A bar ends at this many times the panel's median, so that one slow peer does not flatten all the rest. */
const CUT_OFF = 5;

// The chart brings its own background, since a page's theme need not be the system's.
const STYLE = `
  text { font: 12px system-ui, -apple-system, 'Segoe UI', sans-serif; fill: #1f2328 }
  .title, .ours text { font-weight: 600 } .title { font-size: 13px } .note { fill: #59636e; font-weight: 400 }
  .card { fill: #fff; stroke: #d1d9e0 } .bar { fill: #8c959f } .ours .bar { fill: #0969da } .cut { stroke: #fff }
  @media (prefers-color-scheme: dark) {
    text { fill: #f0f6fc } .note { fill: #9198a1 } .card { fill: #0d1117; stroke: #3d444d }
    .bar { fill: #656c76 } .ours .bar { fill: #4493f8 } .cut { stroke: #0d1117 }
  }`;

const isNumber = (value) => typeof value === 'number';
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function panelOf(title, unit, rows, read) {
  const rank = ({ value }) => (isNumber(value) ? value : Number.MAX_VALUE);
  const bars = rows.map((row) => ({ id: row.contender, value: read(row) })).filter(({ value }) => value !== undefined);
  return { title, unit, bars: bars.sort((a, b) => rank(a) - rank(b)) };
}

function drawBar({ id, value }, index, limit) {
  const y = TITLE_HEIGHT + index * ROW_HEIGHT;
  const isCut = !isNumber(value) || value > limit;
  const width = isCut ? BAR_WIDTH : Math.max(1, Math.round((BAR_WIDTH * value) / limit));
  const end = LABEL_WIDTH + width;
  return [
    `<g${id.startsWith('bound-form') ? ' class="ours"' : ''}>`,
    `<text y="${y}">${LABELS[id].replace(' (generates code)', ' *')}</text>`,
    `<rect class="bar" x="${LABEL_WIDTH}" y="${y - 10}" width="${width}" height="12" rx="2"/>`,
    isCut ? `<path class="cut" stroke-width="3" d="M${end - 14} ${y + 3}l5 -14"/>` : '',
    `<text x="${end + 5}" y="${y}">${figure(value)}</text></g>`,
  ].join('');
}

function drawPanel({ title, unit, bars }, x, y) {
  const values = bars.map(({ value }) => value).filter(isNumber);
  const limit = values.findLast((value) => value <= CUT_OFF * values[values.length >> 1]);
  return [
    `<g transform="translate(${x} ${y})">`,
    `<text class="title">${title} <tspan class="note">${unit}</tspan></text>`,
    ...bars.map((bar, index) => drawBar(bar, index, limit)),
    '</g>',
  ].join('\n');
}

/** An SVG with a panel of bars for each step of a form, for validation and for size. Shorter is better in all. */
export function drawChart({ forms, validate, size }) {
  const steps = forms.rows.filter((row) => row.size === forms.rows[0].size);
  const panels = [
    ...Object.entries(STEPS).map(([step, title]) => panelOf(title, 'ms', steps, (row) => row[step])),
    panelOf('Validate a valid order', 'µs', validate.rows, (row) => 1e6 / row.valid),
    panelOf('Validate an order with 10 errors', 'µs', validate.rows, (row) => 1e6 / row.invalid),
    panelOf('Login form', 'kB gzipped', size.rows, (row) => row.gzipped / 1000),
  ].filter(({ bars }) => bars.length > 0);

  const panelHeight = TITLE_HEIGHT + Math.max(...panels.map(({ bars }) => bars.length - 1)) * ROW_HEIGHT + GAP + 12;
  const width = 2 * MARGIN + COLUMNS * PANEL_WIDTH;
  const height = HEADER_HEIGHT + Math.ceil(panels.length / COLUMNS) * panelHeight + GAP;
  const title = `Forms of ${figure(steps[0].size)} fields, validation and size`;
  const notes = `A broken bar runs off its scale. * Generates code. ${escaped(forms.machine)}, ${steps[0].browser}.`;
  const place = (panel, index) =>
    drawPanel(
      panel,
      MARGIN + (index % COLUMNS) * PANEL_WIDTH,
      HEADER_HEIGHT + Math.floor(index / COLUMNS) * panelHeight,
    );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="card" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8"/>`,
    `<text class="title" x="${MARGIN}" y="28">${title}. <tspan class="note">Shorter is better.</tspan></text>`,
    ...panels.map(place),
    `<text class="note" x="${MARGIN}" y="${height - 16}">${notes}</text>`,
    '</svg>\n',
  ].join('\n');
}
