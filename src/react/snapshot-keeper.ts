import type { FormController } from '../binding/controller/index.js';
import { restoreSnapshot, takeSnapshot } from '../binding/index.js';
import { shallowEqual } from '../model/equal.js';
import { pageOf } from './page.js';

/** `sessionStorage`, `localStorage`, or anything that works like them. */
export type SnapshotStorage = 'session' | 'local' | Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** What has become of a stored snapshot. */
export interface KeeperState {
  /** Whether edits from the storage were brought back, and are still unsaved. */
  readonly restored: boolean;
  /** The paths of those that no longer fitted. */
  readonly skipped: readonly string[];
  /** Set while the storage is full or blocked, or when what it held was no snapshot. */
  readonly error: unknown;
}

export const AT_FIRST: KeeperState = { restored: false, skipped: [], error: undefined };

/** Merely reading `localStorage` throws where the browser blocks it. */
const open = (storage: SnapshotStorage): Exclude<SnapshotStorage, string> =>
  storage === 'session' ? sessionStorage : storage === 'local' ? localStorage : storage;

/** Returns a function that starts to keep a form's edits in a storage. The first start brings back what is there. */
export function createKeeper(
  form: FormController,
  key: string,
  onChange: (state: KeeperState) => void,
): (storage: SnapshotStorage) => () => void {
  let state = AT_FIRST;
  let hasRead = false;
  /** The text that the storage has from this form. What it could not restore stays until there is an edit to keep. */
  let stored: string | undefined;

  function report(change: Partial<KeeperState>): void {
    // A full storage fails at each keystroke, which is no news.
    const next = { ...state, ...change, error: change.error && (state.error ?? change.error) };
    if (!shallowEqual(next, state)) onChange((state = next));
  }

  function read(storage: SnapshotStorage): void {
    hasRead = true;
    const text = open(storage).getItem(key);
    if (text === null) return;
    const { skipped } = restoreSnapshot(form.api, text);
    stored = text;
    report({ restored: true, skipped });
  }

  function write(storage: SnapshotStorage): void {
    const snapshot = takeSnapshot(form.api);
    const text = Object.keys(snapshot.edits).length ? JSON.stringify(snapshot) : undefined;
    if (text === stored) return;
    const before = stored;
    stored = text;
    try {
      if (text) open(storage).setItem(key, text);
    } catch (error) {
      // An older snapshot would bring back edits that the user has since changed.
      if (before) open(storage).removeItem(key);
      throw error;
    }
    if (!text) open(storage).removeItem(key);
    report(text ? { error: undefined } : { error: undefined, restored: false });
  }

  return (storage) => {
    let isDue = false;
    const update = (): void => {
      isDue = false;
      try {
        // Rows can be matched only once the data is there.
        if (hasRead) write(storage);
        else if (!pageOf(form).awaitsValues) read(storage);
      } catch (error) {
        form.log(`The edits under "${key}" could not be kept or restored.`, error);
        report({ error });
      }
    };
    const stop = form.observe(() => {
      if (!isDue) queueMicrotask(update);
      isDue = true;
    });
    update();
    return stop;
  };
}
