import { Collate } from '../facets/collate/collate.js';
import { Locale, requireLocale } from '../locales/locale.js';

export { Collate, type CollateOptions } from '../facets/collate/collate.js';
export { CodeCvt, type CodeCvtOptions } from '../facets/ctype/code-cvt.js';
export type { Encoding } from '../facets/ctype/codecs.js';
export type { CodeCvtResult, CodeCvtState, Decoded, Encoded } from '../facets/ctype/conversion.js';
export { CType, type CTypeOptions } from '../facets/ctype/ctype.js';
export { transcode, type TranscodingView } from '../facets/ctype/transcode.js';
export * from '../facets/numeric/charconv/index.js';
export * from './characters.js';
export * from './messages.js';

/**
 * Sorts strings by a locale's {@link Collate} facet, as C++'s `locale::operator()` does. The default
 * is the global locale.
 *
 * @example
 * ['Zoo', 'Äpfel'].sort(comparator(locale('de'))); // ['Äpfel', 'Zoo']
 */
export function comparator(locale: Locale = Locale.global()): (a: string, b: string) => number {
  const collate = requireLocale(locale).use(Collate);
  return (a, b) => collate.compare(a, b);
}
