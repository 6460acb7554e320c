/** Whether MobX manages an object, as it does those of MobX-State-Tree. An accessor of ours would break it. */
export const isMobx = (object: object): boolean =>
  Object.getOwnPropertySymbols(object).some(({ description }) => description === 'mobx administration');

/** For development builds alone. */
export const MOBX_FIX =
  'A MobX object reports its own changes. Write fromObject(object, { subscribe: (listener) => reaction(() => JSON.stringify(object), listener), write: runInAction }). ' +
  'For MobX-State-Tree, subscribe with onSnapshot, and write in an action of the tree.';
