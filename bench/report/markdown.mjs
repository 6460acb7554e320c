/** A number with its whole part, and at least two significant digits. A text stays as it is. */
export function figure(value) {
  if (typeof value !== 'number') return value ?? '';
  const rounded = Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(Math.abs(value) >= 1 ? 3 : 2));
  return rounded.toLocaleString('en', { maximumFractionDigits: 6 });
}

/** `a / b`, or nothing when one of them was not measured. */
export const ratio = (a, b) => (typeof a === 'number' && typeof b === 'number' ? a / b : undefined);

/** A ratio as `1.25×`. */
export const times = (value) => (value === undefined ? '' : `${figure(value)}×`);

/** A Markdown table, padded so that it also reads well in a terminal. Columns after the first `texts` are figures. */
export function table(head, rows, texts = 1) {
  const cells = [head, ...rows].map((row) => row.map(figure));
  const widths = head.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const pad = (cell, column) => (column < texts ? cell.padEnd(widths[column]) : cell.padStart(widths[column]));
  const rule = widths.map((width, column) => (column < texts ? '-' : ':').padStart(width, '-'));
  return [cells[0], rule, ...cells.slice(1)].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}
