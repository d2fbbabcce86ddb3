// What tables need to read a column of dates whose format nobody has named.
import { DateCandidates } from '../../facets/time/text/infer/candidates.js';
import type { CandidateOptions, DateCandidate } from '../../facets/time/text/infer/candidates.js';
import { TimePunct } from '../../facets/time/time-punct.js';
import { memoize } from '../../facets/support/memoize.js';
import { Locale } from '../../locales/locale.js';
import { reusedFormat } from './date-format.js';
import { contextOf } from './locale-context.js';

export type { CandidateOptions, DateCandidate };
export { orderOfStyle } from '../../facets/time/text/infer/order.js';
export { dateShape, haveOneShape, separatorIn } from '../../facets/time/text/infer/shape.js';

const withEnglishNames = /* @__PURE__ */ memoize((locale: Locale) =>
  locale.combine(TimePunct, Locale.classic),
);

function candidatesIn(locale: Locale, options: CandidateOptions): DateCandidates {
  return new DateCandidates(
    contextOf(locale, 'time'),
    options,
    (each, names) => reusedFormat(names === 'own' ? locale : withEnglishNames(locale), each).tryParse,
  );
}

/** The ways to read the texts that have a shape, which {@link dateShape} gives. */
export function dateCandidates(shape: string, locale: Locale, options: CandidateOptions): DateCandidate[] {
  return candidatesIn(locale, options).forShape(shape);
}

/** The way to read texts by a `strftime` pattern. */
export function patternCandidate(pattern: string, locale: Locale, options: CandidateOptions): DateCandidate {
  return candidatesIn(locale, options).forPattern(pattern);
}
