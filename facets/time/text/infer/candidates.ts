// The ways to read dates whose format nobody has named, as in a column of an export. Each is one of TimeText's
// parsers: for a pattern that was inferred from the shape of the texts, or else for the locale's own styles.
import type { LocaleContext } from '../../../locale-context.js';
import { errorIn, refuse } from '../../../parse-error.js';
import type { ParseErrorDetails, ParseResult, Refusal } from '../../../parse-error.js';
import { TimePunct } from '../../time-punct.js';
import type { DateFields } from '../fields.js';
import { isoOfFields, nextDay } from '../iso.js';
import type { DateOptions } from '../options.js';
import { hasLeadingPair, swapLeadingPair } from './leading-pair.js';
import { orderOfStyle } from './order.js';
import type { FieldOrder } from './order.js';
import { either, lazily } from './combine.js';
import type { Parser } from './combine.js';
import { datePatternsOf, timePatternsOf } from './patterns.js';
import type { InferredPattern, IsName } from './patterns.js';
import { wordsIn } from './shape.js';
import { inRegionalCalendar } from './calendars.js';

/** One way to read the texts of a shape. */
export interface DateCandidate {
  /** Absent where the shape allows no other. */
  readonly order?: FieldOrder;
  /** Gives ISO 8601 text, as precise as the text was. A time alone may be `24:00`. */
  readonly tryParse: (text: string) => ParseResult<string>;
}

/** What is asked of the texts. */
export interface CandidateOptions {
  /** A date may have a time. A time has no date. */
  readonly kind: 'date' | 'time';
  readonly twoDigitYearStart?: number;
}

/** Gives the locale's parser for some options, with its own names or with English ones. */
export type ParserSource = (options: DateOptions, names: 'own' | 'english') => Parser;

/** A longer text is no plain date, and only an override could read it. */
const MAX_SHAPE_LENGTH = 80;
const END_OF_DAY = /(?<![\d+-])24(?=(?::?00){1,2}(?:[.,]0+)?(?![\d:]|[.,]\d))/;

function refuseText(text: string, problem: string, details: ParseErrorDetails): Refusal {
  return refuse(() => errorIn(text, 0, 'unexpected-character', problem, details));
}

function isMonthIn(punct: TimePunct, word: string): boolean {
  const plain = (name: string): string => name.replace(/\.$/, '').toLowerCase();
  return [...punct.monthNames(), ...punct.monthNames('abbreviated')].map(plain).includes(plain(word));
}

/** Reads `24:00`, with which exports of hourly readings end a day. */
function endOfDay(text: string, parse: Parser): string | undefined {
  const start = END_OF_DAY.test(text) ? parse(text.replace(END_OF_DAY, '00')) : undefined;
  if (!start?.ok || start.value.hour !== 0) return undefined;
  const { year, month, day } = start.value;
  if (month === undefined) return isoOfFields({ ...start.value, hour: 24 });
  return year === undefined || day === undefined ? undefined : isoOfFields(nextDay(start.value));
}

function isOfKind({ year, month, day, hour }: DateFields, kind: CandidateOptions['kind']): boolean {
  const hasDate = month !== undefined && (year ?? day) !== undefined;
  return kind === 'date' ? hasDate : hour !== undefined && !hasDate;
}

/** Finds the candidates for shapes in one locale. */
export class DateCandidates {
  readonly #punct: TimePunct;

  constructor(
    private readonly context: LocaleContext,
    private readonly options: CandidateOptions,
    private readonly parserFor: ParserSource,
  ) {
    this.#punct = context.locale.use(TimePunct);
  }

  /** The candidates for a shape. There is at least one, if only to refuse the texts. */
  forShape(shape: string): DateCandidate[] {
    const infer = this.options.kind === 'time' ? timePatternsOf : datePatternsOf;
    const patterns = shape.length > MAX_SHAPE_LENGTH ? [] : infer(shape, this.#isName);
    if (patterns.length === 0) return this.#byStyles(shape);
    return patterns.map((inferred) =>
      this.#candidate(
        lazily(() => this.#byInferred(inferred)),
        inferred.order,
      ),
    );
  }

  /** The candidate of a pattern that the caller has named. */
  forPattern(pattern: string): DateCandidate {
    return this.#candidate(this.#byPattern(pattern, 'own'));
  }

  #candidate(parse: Parser, order?: FieldOrder): DateCandidate {
    const { kind } = this.options;
    const tryParse = (text: string): ParseResult<string> => {
      const result = parse(text);
      if (result.ok && isOfKind(result.value, kind)) return { ok: true, value: isoOfFields(result.value) };
      if (result.ok) {
        return refuseText(text, `Expected ${kind === 'time' ? 'a time alone' : 'a date'}`, {
          reason: 'other-kind',
        });
      }
      const value = endOfDay(text, parse);
      return value !== undefined && value.includes('T') === (kind === 'date') ? { ok: true, value } : result;
    };
    return { order, tryParse };
  }

  readonly #isName: IsName = (word, pattern) =>
    this.parserFor({ pattern }, 'own')(word).ok || this.parserFor({ pattern }, 'english')(word).ok;

  #byPattern(pattern: string | undefined, names: 'own' | 'english'): Parser {
    // With that option %Y takes two digits too, and would read 03-04-21 as the year 2003.
    const twoDigitYearStart = pattern?.includes('%Y') ? undefined : this.options.twoDigitYearStart;
    return this.parserFor({ pattern, twoDigitYearStart }, names);
  }

  /** Exports have English names in any country. */
  #inEitherLanguage({ pattern, month }: InferredPattern): Parser {
    const own = this.#byPattern(pattern, 'own');
    if (!/%[ab]/.test(pattern)) return own;
    const english = this.#byPattern(pattern, 'english');
    // "Mar" is the English March before it is the start of the Finnish November.
    const isEnglish =
      month !== undefined && isMonthIn(new TimePunct(), month) && !isMonthIn(this.#punct, month);
    return isEnglish ? either(english, own) : either(own, english);
  }

  #byInferred(inferred: InferredPattern): Parser {
    const { twoDigitYearStart } = this.options;
    return inRegionalCalendar(inferred, this.#inEitherLanguage(inferred), this.context, (options) =>
      this.parserFor({ twoDigitYearStart, ...options }, 'own'),
    );
  }

  /** The locale's styles have one order. Where the texts start with two short numbers, they may have the other. */
  #byStyles(shape: string): DateCandidate[] {
    const parse = lazily(() => this.#byPattern(undefined, 'own'));
    const isMonth = (word: string): boolean => this.#isName(word, '%b');
    const isOrdered = this.options.kind === 'date' && hasLeadingPair(shape) && !wordsIn(shape).some(isMonth);
    if (!isOrdered) return [this.#candidate(parse)];
    const order = orderOfStyle(this.context.locale, 'short');
    // A date in a foreign order is not of the locale's calendar either.
    if (order === 'ymd' || this.#punct.calendar().id !== 'gregory') return [this.#candidate(parse, order)];
    const parseSwapped: Parser = (text) => {
      const result = parse(swapLeadingPair(text));
      const fields = order === 'dmy' ? 'month, day' : 'day, month';
      // Its refusal would quote a text that is not the caller's.
      return result.ok
        ? result
        : refuseText(text, `Expected a date in the order ${fields}, year`, { reason: 'other-order' });
    };
    return [this.#candidate(parse, order), this.#candidate(parseSwapped, order === 'dmy' ? 'mdy' : 'dmy')];
  }
}
