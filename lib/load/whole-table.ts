import { LOCALES } from '../../locales/generated/table.js';

/** Stands in for language-table.ts in the CommonJS build, which then needs no file for each language. */
export function tableOf(_language: string): Promise<string> {
  return Promise.resolve(LOCALES);
}
