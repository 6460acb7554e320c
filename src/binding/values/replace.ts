import type { Edit, Node } from '../state.js';
import { visitAll } from '../tree/nodes.js';
import { discardEdit, noteSent, setEdit } from './edits.js';
import { readChildren } from './read-domain.js';
import { isDiscriminator, switchVariant } from './variants.js';

/** What an empty input assigns. A map entry that the user added goes again. */
export const emptyOf = ({ parent, property, values }: Node): unknown =>
  parent?.property.key && values.start === undefined ? undefined : property.empty;

/** Makes an edit that replaces all that a node holds, and with it the edits further down. */
export function replaceValue(node: Node, edit: Edit): void {
  setEdit(node, edit);
  for (const child of node.children) {
    visitAll(child, (each) => {
      noteSent(each);
      discardEdit(each);
      node.form.values.overridden.push(each);
    });
  }
  if (node.property.target) Object.assign(node.values, { isReplaced: true, goesWhenEmpty: false });
  readChildren(node, 'form');
  if (isDiscriminator(node)) switchVariant(node.parent!);
}
