// The rows of a virtual or paged list are validated without being on the page. This brings one there for its error.
import { errorsOf, type FieldController } from '../binding/controller/index.js';
import { targetsOf } from './focus.js';
import { pageOf, viewOf, type OffScreenRows } from './page.js';

/** A smooth scroll, or a page that loads, may take this long to bring the input. */
const PATIENCE_MS = 3000;
const POLL_MS = 16;

/** A field and those above it, from the root down. */
const lineOf = (field: FieldController): FieldController[] =>
  field.parent ? [...lineOf(field.parent), field] : [field];

const outermostListOf = (field: FieldController): FieldController | undefined =>
  field.parent && lineOf(field.parent).find((above) => viewOf(above).showRow);

const rowAround = (field: FieldController): FieldController =>
  !field.parent || field.parent.hasRows ? field : rowAround(field.parent);

const withParts = (field: FieldController): FieldController[] => [field, ...field.children().flatMap(withParts)];

/** The first of some fields at or below a top one, in the order of the model and of the rows. */
function firstOf(fields: readonly FieldController[], top: FieldController): FieldController | undefined {
  const holders = new Set(fields.flatMap(lineOf));
  const descend = (at: FieldController): FieldController => {
    const child = at.children().find((each) => holders.has(each));
    return child ? descend(child) : at;
  };
  return holders.has(top) ? descend(top) : undefined;
}

/** Asks each list for its row, and focuses the input when it is there. An inner list comes only with its outer row. */
function reveal(field: FieldController): void {
  const page = pageOf(field.form);
  const asked = new Set<FieldController>();
  const deadline = Date.now() + PATIENCE_MS;
  const look = (): void => {
    for (const row of lineOf(field)) {
      const showRow = row.parent && !asked.has(row) && viewOf(row.parent).showRow;
      const index = showRow ? row.parent!.children().indexOf(row) : -1;
      if (!showRow || index < 0) continue;
      asked.add(row);
      showRow(index);
    }
    // The error of a row itself, or of a part that has no input, is nearest to another input of that row.
    const [target] = [...targetsOf([field]), ...targetsOf(withParts(rowAround(field)))];
    if (target) target.focusable.focus();
    else if (asked.size && Date.now() < deadline) page.revealing = setTimeout(look, POLL_MS);
  };
  clearTimeout(page.revealing);
  look();
}

const offScreenRows: OffScreenRows = {
  holds: (field) => !!outermostListOf(field),
  reveal,
  revealFirst(form, firstOnPage) {
    const invalid = errorsOf(form).map(({ field, host }) => host ?? field);
    const first = firstOf(invalid, (firstOnPage && outermostListOf(firstOnPage)) ?? form.root);
    if (!first || !outermostListOf(first)) return false;
    reveal(first);
    return true;
  },
};

/** Gives a list the function that puts one of its rows on the page, until the returned function is called. */
export function offerRows(list: FieldController, showRow: (index: number) => void): () => void {
  const [view, page] = [viewOf(list), pageOf(list.form)];
  view.showRow = showRow;
  page.offScreenRows = offScreenRows;
  return () => (view.showRow = undefined);
}
