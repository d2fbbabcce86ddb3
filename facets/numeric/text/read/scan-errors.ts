// The errors of the everyday number reader. They are built only when asked for, so they need not be fast.
import { characterAt, errorIn, found, ParseError } from '../../../parse-error.js';
import type { ParseErrorCode, ParseErrorDetails } from '../../../parse-error.js';
import { excerpt } from '../../../support/excerpt.js';
import { unfoldIndex } from '../../../support/fold.js';
import { skipCodePoints } from '../../../support/text.js';
import { findBadGroup, groupSize, UNLIMITED } from '../../grouping.js';
import type { Grouping } from '../../grouping.js';
import type { NumberScan } from './scan.js';

/** An error at a place in the folded form of `text`. */
export function errorAt(
  text: string,
  index: number,
  code: ParseErrorCode,
  problem: string,
  details: ParseErrorDetails,
  incomplete = false,
): ParseError {
  return errorIn(text, unfoldIndex(text, index), code, problem, details, incomplete);
}

/** The error for a text that could mean either of two values. */
export function ambiguity(
  text: string,
  index: number,
  code: ParseErrorCode,
  readings: readonly string[],
  advice: string,
  option?: string,
): ParseError {
  const problem = `Expected one reading, found ${readings.join(' or ')} (${advice})`;
  return errorAt(text, index, code, problem, { reason: 'ambiguous', readings, ...(option && { option }) });
}

/** The error for a symbol or code that is not the currency's. */
export function wrongCurrency(
  text: string,
  index: number,
  expected: string,
  word: string,
  incomplete = false,
): ParseError {
  const problem = `Expected an amount in ${expected}, found ${excerpt(word)}`;
  const details = { reason: 'wrong-currency', expected, found: word };
  return errorAt(text, index, 'wrong-currency', problem, details, incomplete);
}

/** Names the decimal mark, for a text that seems to use another. */
export function pointHint(scan: NumberScan): string {
  return `the decimal mark is ${excerpt(scan.marks.point)}`;
}

/** Says why a scan of `text` gave up. */
export function explain(scan: NumberScan, text: string): ParseError {
  if (/^[\s\p{Cf}]*$/u.test(text)) {
    return new ParseError('empty', `Expected ${scan.grammar.noun}, found no text`, 0, true);
  }
  const isBadGroup = scan.problem === 'group-size' || scan.problem === 'leading-zero';
  return isBadGroup && !scan.script.metOther ? badGrouping(scan, text) : unexpected(scan, text);
}

function unexpected(scan: NumberScan, text: string): ParseError {
  const { index, marks, grammar } = scan;
  const incomplete = index === scan.text.length || scan.cutShort;
  const currencyError = incomplete ? undefined : findOtherCurrency(scan, text);
  if (currencyError) return currencyError;

  const [wanted, reason, expected] = expectationOf(scan);
  const rest = scan.text.slice(index);
  const hint = /^[.,]\p{Nd}/u.test(rest) && rest[0] !== marks.point ? ` (${pointHint(scan)})` : '';
  const at = unfoldIndex(text, index);
  const details = {
    reason,
    found: characterAt(text, at),
    ...(hint && { expected: marks.point }),
    ...expected,
  };
  const problem = `Expected ${wanted ?? grammar.noun}, ${found(text, at)}${hint}`;
  return errorIn(text, at, 'unexpected-character', problem, details, incomplete);
}

/** What should have come next, in words if it is not the number itself, and as a reason. */
function expectationOf(scan: NumberScan): [string | undefined, string, Partial<ParseErrorDetails>?] {
  if (scan.script.metOther) return ['digits of one script', 'mixed-digits'];
  if (scan.found.sign && scan.grammar.tokens.some((token) => token.role === 'sign' && scan.sees(token))) {
    return ['only one sign', 'second-sign'];
  }
  switch (scan.problem) {
    case 'no-digit':
      return ['a digit', 'no-number'];
    case 'no-fraction':
      return [
        `a digit after the decimal mark ${excerpt(scan.marks.point)}`,
        'no-digit',
        { field: 'fraction' },
      ];
    case 'no-exponent':
      return ['the digits of an exponent', 'no-digit', { field: 'exponent' }];
    case 'scale':
      return [
        scan.grammar.scaleNeedsUnit ? 'one power of ten and the unit' : 'words for one power of ten',
        'unknown-scale',
      ];
    case 'extra-text':
      if (scan.closer === '') return ['the end of the text', 'extra-text'];
      return [excerpt(scan.closer), 'unclosed', { expected: scan.closer }];
    default:
      return [undefined, 'no-number'];
  }
}

function findOtherCurrency(
  { text: folded, index, grammar }: NumberScan,
  text: string,
): ParseError | undefined {
  // The whole word, since "$" may have been read already from "$CA".
  const isWordPart = (at: number): boolean => /[\p{L}\p{M}\p{Sc}]/u.test(folded[at] ?? '');
  let [start, end] = [index, index];
  while (isWordPart(end)) end++;
  if (end === index) return undefined;
  while (isWordPart(start - 1)) start--;
  // A symbol such as "F CFA" or "B/." is more than a word.
  const phrase = /^[\p{L}\p{M}\s./]*/u.exec(folded.slice(end))![0].trimEnd();
  for (const word of [folded.slice(start, end), folded.slice(start, end) + phrase]) {
    const expected = grammar.checkCurrency?.(word);
    if (expected) return wrongCurrency(text, start, expected, word);
  }
  return undefined;
}

function badGrouping(scan: NumberScan, text: string): ParseError {
  const { sizes, marks } = scan;
  const grouping = marks.groupings[0]!;
  const bad = scan.problem === 'leading-zero' ? 0 : findBadGroup(sizes, grouping);
  // The separator before the bad group, or after it if it is the first.
  let index = skipCodePoints(scan.text, scan.start, sizes[0]!);
  for (let i = 1; i < bad; i++) index = skipCodePoints(scan.text, index + marks.separator.length, sizes[i]!);
  const error = (problem: string, details: ParseErrorDetails, incomplete = false): ParseError => {
    const facts = { ...details, expected: marks.point, found: marks.separator };
    return errorAt(
      text,
      index,
      'bad-grouping',
      `Expected ${problem} (${pointHint(scan)})`,
      facts,
      incomplete,
    );
  };
  if (scan.problem === 'leading-zero')
    return error('no zero to start a grouped number', { reason: 'leading-zero' });

  const max = groupSize(grouping, sizes.length - 1 - bad);
  const size = max === UNLIMITED ? 'no further group' : `${bad === 0 ? 'at most ' : ''}${max} digits`;
  const where = `${bad === 0 ? 'before' : 'after'} the group separator ${excerpt(marks.separator)}`;
  return error(
    `${size} ${where}, found ${sizes[bad]}`,
    { reason: 'group-size', field: 'group', ...(max < UNLIMITED && { min: bad === 0 ? 1 : max, max }) },
    scan.index === scan.text.length && marks.groupings.some((each) => canGrow(sizes, each)),
  );
}

/** Whether more digits in the last group, and more groups after it, could make these sizes right. */
function canGrow(sizes: readonly number[], grouping: Grouping): boolean {
  return grouping.some((_, added) => {
    const rest = grouping.slice(0, added + 1).reverse();
    return sizes.at(-1)! <= rest[0]! && findBadGroup([...sizes.slice(0, -1), ...rest], grouping) < 0;
  });
}
