// Reads cells in a column's format. The facets know the spellings; this knows what the column has settled.
import { currencyDigits } from '../../../facets/monetary/currency-digits.js';
import { ledgerReader, sideMarkOf } from '../../../facets/monetary/text/read/ledger.js';
import { errorIn, refuse, refuseUnreadable } from '../../../facets/parse-error.js';
import type { ParseErrorDetails, Refusal } from '../../../facets/parse-error.js';
import { BoundedCache } from '../../../facets/support/bounded-cache.js';
import { memoize } from '../../../facets/support/memoize.js';
import { shifted } from '../../../facets/text/reader.js';
import {
  dateCandidates,
  dateShape,
  haveOneShape,
  patternCandidate,
  separatorIn,
} from '../../everyday/date-candidates.js';
import { numberCandidate } from '../../everyday/number-candidates.js';
import type { CellResult, CellValue, ColumnFormat, DateColumnFormat, NumberColumnFormat } from '../column.js';
import { isUsualPlaceholder, unwrap } from './cell-text.js';
import { DECIMAL_MARKS, isNumberFormat, ORDER_NAMES } from './column-format.js';
import type { Settings } from './settings.js';

/** Reads one text. */
export type Parser = (text: string) => CellResult;

/** What a sample shows beyond a format. By it, a cell that would be refused in the sample is refused anywhere. */
export interface SampleFacts {
  /** Whether `CR` is surely positive, where the format does not say. */
  readonly isCreditClear?: boolean;
  /** Whether signs follow the digits, so that `18+` is a number. */
  readonly hasTrailingSigns?: boolean;
  /** Whether only the hint gave the decimal mark, so that a currency may speak against it. */
  readonly isDecimalAssumed?: boolean;
}

const NO_VALUE: CellValue = /* @__PURE__ */ Object.freeze({ ok: true, value: null });
const MAX_CACHED = 256;
const MAX_SHAPE_LENGTH = 80;

/** Refuses a whole cell. */
export function refuseCell(text: string, problem: string, details: ParseErrorDetails): Refusal {
  return refuse(() => errorIn(text, 0, 'unexpected-character', problem, details));
}

/** Reads a text if all the parsers that can read it agree. `option` is the member of a format that would choose. */
function onlyReading(parsers: readonly Parser[], option: string): Parser {
  if (parsers.length === 1) return parsers[0]!;
  return (text) => {
    const results = parsers.map((parse) => parse(text));
    const read = results.filter((result) => result.ok);
    const readings = [...new Set(read.map(({ value }) => value!))];
    if (readings.length < 2) return read[0] ?? results[0]!;
    const problem = `Expected one reading, found ${readings.join(' or ')} (the column's ${option} settles it)`;
    return refuseCell(text, problem, { reason: 'ambiguous', readings, option });
  };
}

/** Whether a reading of a text such as `1.234` gives decimals to a currency that has none, or denies one its three. */
export function isAgainstCurrency({ value, currency }: CellValue): boolean {
  return currency !== undefined && currencyDigits(currency) === (value!.includes('.') ? 0 : 3);
}

function decimalParser(
  format: NumberColumnFormat,
  decimal: string,
  { locale, isHint }: Settings,
  facts: SampleFacts,
): Parser {
  const { kind, group, symbols, credit, sides = true } = format;
  const plain = numberCandidate(locale, { kind, decimal, group, symbols, isHome: isHint });
  const magnitudes = format.magnitudes ? locale : undefined;
  const marked = ledgerReader(plain, { sides, credit, magnitudes });
  if (credit !== undefined || sides !== true) return marked;
  const unmarked = ledgerReader(plain, { magnitudes });
  const unclear = ledgerReader(plain, { sides, credit: 'unknown', magnitudes });
  return (text) => {
    const mark = sideMarkOf(text);
    if (!mark?.isCertain) return unmarked(text);
    return (mark.side === 'debit' || facts.isCreditClear ? marked : unclear)(text);
  };
}

function numberParser(format: NumberColumnFormat, settings: Settings, facts: SampleFacts): Parser {
  const { decimal, group, leadingZeros } = format;
  const parsers = DECIMAL_MARKS.filter((mark) => mark !== group || decimal !== undefined).map((mark) =>
    decimalParser(decimal === undefined ? format : { ...format, group: undefined }, mark, settings, facts),
  );
  const either = onlyReading(parsers, 'decimal');
  const parse = decimal === undefined ? either : decimalParser(format, decimal, settings, facts);
  return (text) => {
    if (!leadingZeros && /^0\d+$/.test(text)) {
      return refuseCell(text, 'Expected a number, found a code with a leading zero', {
        reason: 'leading-zero',
      });
    }
    if (!facts.hasTrailingSigns && /^\d+\+$/.test(text)) {
      return refuseCell(text, 'Expected a number, found a lower bound', { reason: 'unknown-unit' });
    }
    const result = parse(text);
    return facts.isDecimalAssumed && result.ok && isAgainstCurrency(result) ? either(text) : result;
  };
}

function dateParser(
  { kind, order, separator, pattern }: DateColumnFormat,
  { locale, twoDigitYearStart }: Settings,
): Parser {
  const options = { kind: kind === 'time' ? kind : 'date', twoDigitYearStart } as const;
  if (pattern !== undefined) return patternCandidate(pattern, locale, options).tryParse;
  const parserOfShape = (shape: string): Parser => {
    const orderHolds = order !== undefined && (separator === undefined || separator === separatorIn(shape));
    const candidates = dateCandidates(shape, locale, options).filter(
      (each) => !orderHolds || (each.order ?? order) === order,
    );
    if (candidates.length > 0)
      return onlyReading(
        candidates.map(({ tryParse }) => tryParse),
        'order',
      );
    return (text) =>
      refuseCell(text, `Expected a date in the order ${ORDER_NAMES[order!]}`, { reason: 'other-order' });
  };
  const parsers = new BoundedCache<string, Parser>(MAX_CACHED);
  let last: { readonly text: string; readonly parse: Parser } | undefined;
  return (text) => {
    // Most cells have the shape of the one before, and finding a shape costs more than reading it.
    if (last && haveOneShape(text, last.text)) return last.parse(text);
    const shape = dateShape(text);
    last = {
      text,
      parse: shape.length > MAX_SHAPE_LENGTH ? parserOfShape(shape) : parsers.get(shape, parserOfShape),
    };
    return last.parse(text);
  };
}

const parsersOf = /* @__PURE__ */ memoize((_: Settings) => new BoundedCache<string, Parser>(MAX_CACHED));

/** Reads texts that are unwrapped and not blank. The columns of a table share their parsers. */
export function textParser(format: ColumnFormat, settings: Settings, facts: SampleFacts = {}): Parser {
  if (format.kind === 'text') return (text) => ({ ok: true, value: text });
  return parsersOf(settings).get(JSON.stringify([format, facts]), () =>
    isNumberFormat(format) ? numberParser(format, settings, facts) : dateParser(format, settings),
  );
}

/** Reads whole cells: padded, wrapped, blank or a placeholder as well. */
export function cellParser(format: ColumnFormat, settings: Settings, facts?: SampleFacts): Parser {
  const parse = textParser(format, settings, facts);
  const { placeholders } = settings;
  return (cell) => {
    if (typeof cell !== 'string')
      return cell === null || cell === undefined ? NO_VALUE : refuseUnreadable(cell)!;
    if (format.kind === 'text') return parse(cell);
    const text = unwrap(cell);
    if (text === '' || (placeholders.length > 0 && placeholders.includes(text))) return NO_VALUE;
    const result = refuseUnreadable(text) ?? parse(text);
    if (result.ok) return result;
    // Only now, so that an override may give a dash a value.
    return isUsualPlaceholder(text) ? NO_VALUE : shifted(result, cell.indexOf(text));
  };
}
