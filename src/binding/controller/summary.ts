// Not methods of a controller, so that a form without a summary ships none of this.
import { SUMMARY } from '../../messages/form-texts.js';
import { word } from '../../messages/wording.js';
import { hostOf } from '../display/field-store.js';
import { showingNodes } from '../display/form-store.js';
import { attempt } from '../log.js';
import type { FieldController, FormController } from './controller.js';
import { controllerOfNode, nodeOf } from './field-controller.js';

/** A field that shows errors now. */
export interface FieldErrors {
  readonly field: FieldController;
  /** The field whose input shows them: itself, one that holds it, or none. */
  readonly host: FieldController | undefined;
  readonly messages: readonly string[];
}

/** In the order of the model. */
export const errorsOf = ({ root }: FormController): FieldErrors[] =>
  showingNodes(nodeOf(root.ref).form).map((node) => {
    const host = hostOf(node);
    const messages = node.display.violations.map(({ message }) => message);
    return { field: controllerOfNode(node), host: host && controllerOfNode(host), messages };
  });

export function summaryHeadingOf({ root }: FormController): string {
  const { form } = nodeOf(root.ref);
  const wording = { ...SUMMARY, name: '', attributes: {} };
  const say = (): string => word(wording, null, { path: '', root: form.model }, form.operations.context);
  return attempt(form, 'The heading of the summary', say) ?? (SUMMARY.english as string);
}
