'use client';

import { createContext, createElement, useContext, type Context, type ReactElement, type ReactNode } from 'react';
import type { FormSettings } from '../binding/index.js';
import { withoutUndefined } from '../model/objects.js';
import { processWide } from '../model/process-wide.js';

/** All copies of the package that use one React have one context, so that a provider serves the forms of each. */
function sharedContext(): Context<FormSettings> {
  const byReact = processWide('settings-contexts', () => new WeakMap<typeof createContext, Context<FormSettings>>());
  if (!byReact.has(createContext)) byReact.set(createContext, createContext<FormSettings>({}));
  return byReact.get(createContext)!;
}

export const SettingsContext = /* @__PURE__ */ sharedContext();

/** Lays settings over others. One that is `undefined` counts as not given. */
export const withDefaults = <S extends object>(defaults: FormSettings, own: S): S =>
  ({ ...defaults, ...withoutUndefined(own) }) as S;

/** Gives default settings to the forms inside it. Providers nest. */
export function BoundFormProvider({
  children,
  ...own
}: FormSettings & { readonly children?: ReactNode }): ReactElement {
  return createElement(SettingsContext.Provider, { value: withDefaults(useContext(SettingsContext), own) }, children);
}
