'use client';

import { useEffect, useMemo, useRef, useState } from 'react';
import { controllerOf } from '../binding/controller/index.js';
import { useCommitEffect } from './commit-effect.js';
import { AT_FIRST, createKeeper, type KeeperState, type SnapshotStorage } from './snapshot-keeper.js';
import type { AnyForm } from './use-bound-state.js';

/** What `useStoredSnapshot` returns. */
export type StoredSnapshot = KeeperState;

/** The second argument of `useStoredSnapshot`. */
export interface StoredSnapshotOptions {
  /** Names the form and the record that it edits, such as `article-42`. */
  readonly key: string;
  /** Default: `'session'`. */
  readonly storage?: SnapshotStorage | undefined;
}

/** Keeps a form's unsaved edits in a storage, and brings them back after a reload. A save or a reset clears them. */
export function useStoredSnapshot(form: AnyForm, { key, storage = 'session' }: StoredSnapshotOptions): StoredSnapshot {
  const controller = controllerOf(form.fields).form;
  const [state, setState] = useState(AT_FIRST);
  // A storage that is written inline is a new object at each render.
  const latest = useRef(storage);
  useCommitEffect(() => void (latest.current = storage));
  const keep = useMemo(() => createKeeper(controller, key, setState), [controller, key]);
  useEffect(() => keep(latest.current), [keep]);
  return state;
}
