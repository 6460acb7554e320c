import { labelOf } from '../../messages/wording.js';
import type { Key } from '../../model/objects.js';
import type { Property } from '../../model/property.js';
import { storeOf, valueStoreOf } from '../display/field-store.js';
import { siteOf } from '../display/wording.js';
import { FIELD, unwrap, type Field, type FieldRef } from '../field.js';
import type { FieldState, Format, Input, Readable } from '../input.js';
import { attachInput, updateInputs } from '../operations/attach.js';
import { chooseItems, chooseMany, chooseOne, itemsOf, type Choice } from '../operations/choose.js';
import { leave, setValue, typeText, typeValue, type Keystroke } from '../operations/edit.js';
import type { Node } from '../state.js';
import { hasRows, isContainer } from '../tree/nodes.js';
import { pathOf } from '../tree/paths.js';
import { childOf } from '../values/read-domain.js';
import { textOf } from '../values/text.js';
import type { FieldController, FormController } from './controller.js';

/** A reference leads on to a container's children. In a variant, any property may turn into a container. */
function createRef(controller: NodeController): object {
  const { node } = controller;
  const ref = { [FIELD]: controller };
  if (!isContainer(node) && !node.parent!.property.target?.().discriminator) return ref;
  return new Proxy(ref, {
    get(_, key) {
      if (key === FIELD) return controller;
      const child = typeof key === 'string' ? childOf(node, key) : undefined;
      return child && controllerOfNode(child).ref;
    },
  });
}

/** A `FieldController` on a node. */
export class NodeController implements FieldController {
  readonly ref: FieldRef<unknown>;
  view: object | undefined;

  constructor(
    readonly node: Node,
    readonly form: FormController,
  ) {
    node.controller = this;
    this.ref = createRef(this) as FieldRef<unknown>;
  }

  get parent(): FieldController | undefined {
    return this.node.parent && controllerOfNode(this.node.parent);
  }
  get steadyKey(): Key {
    return this.node.rowKey ?? this.node.key;
  }
  get path(): string {
    return pathOf(this.node);
  }
  get property(): Property {
    return this.node.property;
  }
  get hasRows(): boolean {
    return hasRows(this.node);
  }
  get store(): Readable<FieldState> {
    return storeOf(this.node);
  }
  get valueStore(): Readable<FieldState> {
    return valueStoreOf(this.node);
  }
  get inputs(): readonly Input[] {
    return this.node.inputs.attached;
  }

  children(): FieldController[] {
    return this.node.children.map(controllerOfNode);
  }
  label(): string | undefined {
    return labelOf(siteOf(this.node), this.node.form.operations.context);
  }
  format(value: unknown, format: Format): string {
    return textOf(this.node, value, format);
  }
  formatChoices(value: unknown, format: Format): string[] {
    return itemsOf(this.node, value).map((item) => textOf(this.node, item, format));
  }

  attach(input: Input): () => void {
    return attachInput(this.node, input);
  }
  update(): void {
    updateInputs(this.node);
  }

  typeText(text: string, format: Format, keystroke?: Keystroke): void {
    typeText(this.node, format, text, keystroke);
  }
  typeValue(value: unknown): void {
    typeValue(this.node, value);
  }
  leave(): void {
    leave(this.node);
  }
  setValue(value: unknown): void {
    setValue(this.node, value);
  }
  chooseOne(text: string, format: Format): void {
    chooseOne(this.node, format, text);
  }
  chooseMany(choices: readonly Choice[], format: Format): void {
    chooseMany(this.node, format, choices);
  }
  setItems(items: readonly unknown[]): void {
    chooseItems(this.node, items);
  }
}

/** The root has had its controller from the start. */
export const controllerOfNode = (node: Node): NodeController =>
  (node.controller as NodeController | undefined) ?? new NodeController(node, controllerOfNode(node.form.root).form);

/** The controller behind a reference. */
export const controllerOf = (field: Field<unknown>): FieldController => unwrap(field);

/** The node behind a reference. */
export const nodeOf = (field: Field<unknown>): Node => unwrap<NodeController>(field).node;
