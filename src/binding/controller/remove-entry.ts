import { enterEdit } from '../operations/edit.js';
import type { FieldController } from './controller.js';
import { nodeOf } from './field-controller.js';

/** Takes an entry out of its map. Unlike a new value for the map, it leaves what is typed in the other entries. */
export const removeEntry = (entry: FieldController): void => enterEdit(nodeOf(entry.ref), { value: undefined });
