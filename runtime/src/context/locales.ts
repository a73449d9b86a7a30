import { locale as localeEditor } from '../editors/scalars.js';
import type { LocaleLike } from './application-context.js';

let processLocale: Intl.Locale | undefined;

export function toLocale(locale: LocaleLike | undefined): Intl.Locale {
  if (locale !== undefined) return typeof locale === 'string' ? localeEditor.fromText(locale) : locale;
  return (processLocale ??= new Intl.Locale(new Intl.NumberFormat().resolvedOptions().locale));
}

/** The suffixes of the bundle files that serve a locale, best first: `fr_CA`, `fr`, and `''` for the base. */
export function bundleSuffixes({ baseName, language, script, region }: Intl.Locale): string[] {
  const candidates = [
    baseName.split('-'),
    [language, script, region],
    [language, script],
    [language, region],
    [language],
  ];
  return [...new Set(candidates.map((parts) => parts.filter(Boolean).join('_'))), ''];
}
