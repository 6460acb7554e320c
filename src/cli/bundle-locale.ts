import { basename } from 'node:path';

const SUFFIX =
  /^([a-z]{2,3})(?:[_-]([A-Z][a-z]{3}))?(?:[_-]([A-Za-z]{2}|\d{3}|(?=_))(?:_#([A-Z][a-z]{3})|[_-]([A-Za-z\d_]+))?)?$/;

/** The three locales whose variant Java turns into something else. */
const SPECIAL = new Map([
  ['no_NO_NY', 'nn-NO'],
  ['ja_JP_JP', 'ja-JP-u-ca-japanese'],
  ['th_TH_TH', 'th-TH-u-nu-thai'],
]);

/** A variant that a language tag cannot hold goes where Java puts it. */
function variantTags(variant: string): string[] {
  const parts = variant.toLowerCase().split('_').filter(Boolean);
  if (parts.every((part) => /^(\w{5,8}|\d\w{3})$/.test(part))) return [...new Set(parts)];
  return ['x', 'lvariant', ...parts.map((part) => part.slice(0, 8))];
}

function tagOf(suffix: string, afterKnownName: boolean): string | undefined {
  const [, language, script, region = '', lateScript, variant = ''] = SUFFIX.exec(suffix) ?? [];
  if (!language || !new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(language)) return undefined;
  // In `user_id_de.properties`, `id` is not Indonesian.
  if (/[a-z]/.test(region) && !afterKnownName) return undefined;
  // Java's old codes, such as `iw` for Hebrew, become those that a browser gives.
  const [tag] = Intl.getCanonicalLocales([language, script ?? lateScript, region].filter(Boolean).join('-'));
  return SPECIAL.get(suffix) ?? [tag, ...variantTags(variant)].join('-');
}

/** `messages_de_CH.properties` is for `de-CH`. In `error_msg.properties`, `msg` is no language. */
export function bundleLocale(path: string, warn: (text: string) => void): string {
  const [base, ...parts] = basename(path)
    .replace(/\.properties$/i, '')
    .split('_');
  const isKnownName = /^(ValidationMessages|messages)$/.test(base!);
  const tag = parts.map((_, at) => tagOf(parts.slice(at).join('_'), isKnownName && at === 0)).find(Boolean);
  if (!tag && isKnownName && parts.length > 0)
    warn(`${path}: ${parts.join('_')} is no locale, so its messages serve every locale.`);
  return tag ?? 'root';
}
