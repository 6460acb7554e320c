import { assign, read, type Key } from '../model/objects.js';

/** Whether MobX manages an object, as it does those of MobX-State-Tree. An accessor of ours would break it. */
export const isMobx = (object: object): boolean =>
  Object.getOwnPropertySymbols(object).some(({ description }) => description === 'mobx administration');

/** For development builds alone. */
export const MOBX_FIX =
  'A MobX object reports its own changes. Write fromObject(object, { subscribe: (listener) => reaction(() => JSON.stringify(object), listener), write: runInAction }). ' +
  'For MobX-State-Tree, subscribe with onSnapshot, and write in an action of the tree.';

interface TreeNode {
  readonly $treenode?: { readonly isAlive?: boolean };
  toJSON(): unknown;
  replace?(items: unknown): void;
}

/** MobX-State-Tree destroys what is taken out of a tree. When a reset puts that back, its last snapshot stands for it. */
function withoutDeadNodes(value: unknown): unknown {
  const isDead = (item: unknown): item is TreeNode => (item as TreeNode | null)?.$treenode?.isAlive === false;
  if (isDead(value)) return value.toJSON();
  return Array.isArray(value) && value.some(isDead) ? value.map(withoutDeadNodes) : value;
}

/** Assigns a property. A tree's array is filled in place, since assigning it its own rows in another order destroys some. */
export function assignObserved(holder: object, key: Key, value: unknown): void {
  const present = read(holder, key) as TreeNode | null | undefined;
  const next = withoutDeadNodes(value);
  if (Array.isArray(next) && Array.isArray(present) && present.$treenode && present.replace) present.replace([...next]);
  else assign(holder, key, next);
}
