/** For each sentence, the reasons that it words. Whoever typed needs fewer distinctions than a program does. */
export const REASONS_BY_SENTENCE = {
  empty: ['empty', 'not-text'],
  invalid: ['unexpected-character', 'out-of-range', 'infinite', 'schema'],
  'no-number': ['no-number', 'unknown-scale'],
  incomplete: [
    'no-digit',
    'unclosed',
    'missing-field',
    'partial-date',
    'missing-era',
    'missing-day-period',
    'missing-percent-sign',
  ],
  'extra-text': ['extra-text', 'leftover', 'second-sign', 'two-signs', 'critical-suffix'],
  separators: ['bad-grouping', 'group-size', 'separator'],
  'mixed-digits': ['mixed-digits'],
  'wrong-currency': ['wrong-currency', 'mixed-currencies'],
  'too-many-decimals': ['too-many-decimals'],
  'too-many-digits': ['too-many-digits', 'too-precise', 'inexact', 'beyond-double', 'too-large'],
  'too-long': ['too-long'],
  ambiguous: ['ambiguous', 'ambiguous-name', 'repeated-time'],
  'below-min': ['below-min'],
  'above-max': ['above-max'],
  'no-such-date': ['no-such-day', 'field-range', 'outside-era', 'skipped-time'],
  contradiction: ['contradiction'],
  'short-year': ['short-year'],
  'other-form': [
    'other-form',
    'other-order',
    'other-kind',
    'digit-count',
    'leading-zero',
    'loose-field',
    'span',
    'misplaced-sign',
    'inexact-fraction',
    'wrong-ending',
  ],
  'other-calendar': ['other-calendar'],
  'time-zone': ['zone-name', 'other-zone', 'unknown-zone'],
  reversed: ['reversed'],
  units: ['unknown-unit', 'unit-order', 'repeated-unit'],
  'format-changed': ['format-changed'],
  'cell-count': ['cell-count'],
  'unclosed-quote': ['unclosed-quote'],
  'error-cell': ['error-cell'],
  'possible-total': ['possible-total'],
  'missing-column': ['table-header-mismatch'],
  'unreadable-file': [
    'table-not-text',
    'table-bad-encoding',
    'table-ambiguous-delimiter',
    'table-too-long',
    'table-bad-plan',
  ],
} as const;

/**
 * Every cause that the library gives for a refusal: an error's `details.reason` or, for a `TableError` that has
 * none, its code after `table-`. Later releases add reasons, so give a `switch` over them a default.
 */
export type ErrorReason = (typeof REASONS_BY_SENTENCE)[keyof typeof REASONS_BY_SENTENCE][number];

/** Names a sentence. Some are chosen by an error's details, and `example` follows the others. */
export type SentenceId =
  keyof typeof REASONS_BY_SENTENCE | 'no-decimals' | 'too-early' | 'too-late' | 'example';

/** The sentence of a reason, unless the reason is a user's own. */
export function sentenceOfReason(reason: string): SentenceId | undefined {
  const entries = Object.entries(REASONS_BY_SENTENCE) as [SentenceId, readonly string[]][];
  return entries.find(([, reasons]) => reasons.includes(reason))?.[0];
}
