import { describe } from '../../facets/support/excerpt.js';
import type { Locale } from '../../locales/locale.js';
import { localized } from './localized.js';
import type { Localized } from './localized.js';

/** All that is asked of a format to write a value. */
interface Writer<Input> {
  readonly format: (value: Input) => string;
}

/**
 * A value that `insert`, `format` and messages write by any format. In place of a format you may pass a function
 * that makes one, which is given their locale.
 *
 * @example
 * format(de, 'mit {}', asFormatted(['A', 'B'], listFormat)); // 'mit A und B'
 * translate(de, 'app', 'Ready in {time}', { values: { time: asFormatted({ hours: 2 }, durationFormat(de)) } });
 */
export function asFormatted<Input>(
  value: NoInfer<Input>,
  format: Writer<Input> | ((locale: Locale) => Writer<Input>),
): Localized {
  if (typeof format !== 'function') requireWriter(format);
  const writerIn = (locale: Locale): Writer<Input> =>
    typeof format === 'function' ? requireWriter(format(locale)) : format;
  return localized((locale) => writerIn(locale).format(value), '<');
}

function requireWriter<Input>(format: Writer<Input>): Writer<Input> {
  if (typeof format?.format === 'function') return format;
  throw new TypeError(`Expected a format, such as numberFormat(de), not ${describe(format)}`);
}
