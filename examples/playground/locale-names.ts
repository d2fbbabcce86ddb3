// Finds a locale by its tag, or by its name in English or in its own language.
import { availableLocales, locale, LocaleError } from 'imbue-js';
import type { Locale } from 'imbue-js';

const english = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
let tagsByName: Map<string, string> | undefined;

const plain = (name: string): string =>
  name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

/** What a locale is called in English, such as `German (Austria)`. */
export const englishName = (tag: string): string => english.of(tag) ?? tag;

function namesOf(tag: string): string[] {
  const isLanguage = !tag.includes('-');
  const own = isLanguage ? new Intl.DisplayNames(tag, { type: 'language' }).of(tag) : undefined;
  return [englishName(tag), ...(own ? [own] : [])];
}

/** Throws the `LocaleError` of a text that is neither a tag nor a name. */
export function localeNamed(text: string): Locale {
  try {
    return locale(text);
  } catch (error) {
    if (!(error instanceof LocaleError)) throw error;
    tagsByName ??= new Map(
      availableLocales().flatMap((tag) => namesOf(tag).map((name) => [plain(name), tag])),
    );
    const tag = tagsByName.get(plain(text));
    if (tag === undefined) throw error;
    return locale(tag);
  }
}
