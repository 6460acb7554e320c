import type { Setting } from './settings-files.js';

/** The settings that change which JSON the server takes, and that the models do not follow, with their defaults. */
const UNFOLLOWED: Readonly<Record<string, string>> = {
  'accept-case-insensitive-enums': 'false',
  'accept-empty-array-as-null-object': 'false',
  'accept-empty-string-as-null-object': 'false',
  'fail-on-missing-creator-properties': 'false',
  'fail-on-null-creator-properties': 'false',
  'read-unknown-enum-values-as-null': 'false',
  'read-unknown-enum-values-using-default-value': 'false',
  'unwrap-root-value': 'false',
  'use-annotations': 'true',
  'visibility.field': 'default',
  'visibility.setter': 'default',
};

/** Warns once for each such setting that is not at its default. */
export function warnOfUnfollowedSettings(settings: readonly Setting[], warn: (text: string) => void): void {
  for (const [name, usual] of Object.entries(UNFOLLOWED)) {
    const ending = `.${name.replaceAll('-', '')}`;
    const found = settings.find(({ key, value }) => key.endsWith(ending) && value.toLowerCase() !== usual);
    if (found) warn(`${found.from} sets ${name}, which the models do not follow, so the server may answer otherwise.`);
  }
}
