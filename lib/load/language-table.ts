import { LANGUAGES } from '../../locales/generated/languages.js';

/** Fetches the table of one language's locales, which is empty if CLDR has none. */
export async function tableOf(language: string): Promise<string> {
  return (await LANGUAGES[language]?.())?.LOCALES ?? '';
}
