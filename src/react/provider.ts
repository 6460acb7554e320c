'use client';

import { createContext, createElement, useContext, type ReactElement, type ReactNode } from 'react';
import type { FormSettings } from '../binding/index.js';
import { withoutUndefined } from '../model/objects.js';

export const SettingsContext = /* @__PURE__ */ createContext<FormSettings>({});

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
