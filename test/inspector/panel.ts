import { screen, within } from '@testing-library/react';

const table = () => within(screen.getByRole('group', { name: 'Fields' }));
const rowsOf = (path) => table().getByText(path, { selector: 'b' }).closest('tbody');
const texts = (parent, selector) => [...parent.querySelectorAll(selector)].map((each) => each.textContent);

/** A field's text, draft value and domain value. */
export const valuesOf = (path) => texts(rowsOf(path), 'td');
export const rulesOf = (path) => texts(rowsOf(path), 'li');
export const flagsOf = (path) => texts(rowsOf(path), 'span').join('');
export const paths = () => texts(document, 'table b');
export const panelHtml = () => document.querySelector('details').outerHTML;
