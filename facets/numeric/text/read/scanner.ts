import { refuse, refuseUnreadable } from '../../../parse-error.js';
import type { ParseResult, Refusal } from '../../../parse-error.js';
import { foldText } from '../../../support/fold.js';
import { MAX_TEXT_LENGTH } from '../../../support/limits.js';
import { decimalString } from '../../digits/decimal.js';
import { ASCII_DIGITS } from '../../digit-set.js';
import { matchFrame } from '../../frames.js';
import type { Frame } from '../../frames.js';
import type { Grouping } from '../../grouping.js';
import type { Numerals } from '../../numerals.js';
import { plainDecimal } from '../../plain-decimal.js';
import { ASCII_ZERO, PlainNumber } from '../../plain-number.js';
import type { Punct } from '../../punct.js';
import type { PunctOptions } from '../../punct-options.js';
import type { NumberWriter } from '../write/writer.js';
import { marksOf, usualMarks } from './grammar.js';
import type { Grammar, Marks, Vocabulary } from './grammar.js';
import { NumberScan } from './scan.js';
import { ambiguity, errorAt, explain, pointHint } from './scan-errors.js';
import { grammarOf } from './vocabulary.js';

/** The marks that a style's texts are read by. */
export interface ReadMarks {
  /** Those of the style, with the separators that `useGrouping: false` does not write. */
  readonly numerals: Numerals;
  /** A grouping that is right too, as where a locale groups accounting amounts differently. */
  readonly otherGrouping: Grouping;
  /** The locale's facet, whatever the numbering system asked for. It knows the marks of ASCII digits. */
  readonly usual: Punct & { otherSystems(): Readonly<Record<string, PunctOptions>> };
  /** Whether apostrophes may part groups too, before either decimal mark. */
  readonly apostrophes: boolean;
}

/** Scans what a writer writes, and whatever else a vocabulary allows, by whichever marks fit. */
export class NumberScanner {
  /** What {@link NumberScanner.readPlain} found. */
  readonly plain: PlainNumber;
  sign: 1 | -1 = 1;
  readonly #grammar: Grammar;
  readonly #own: Marks;
  /** The locale's marks for ASCII digits, where its own digits have others. */
  readonly #latin: Marks | undefined;
  readonly #isLenient: boolean;
  readonly #takesApostrophes: boolean;
  readonly #frames: Frame[] = [];
  /** The zero of the locale's digits, if they stand in a row. */
  readonly #ownZero: number;

  constructor(writer: NumberWriter, vocabulary: Vocabulary, marks: ReadMarks) {
    const { numerals, otherGrouping, usual } = marks;
    const { spelling } = writer;
    const groupings = [numerals.grouping, otherGrouping];
    const { decimalPoint = usual.decimalPoint(), thousandsSep = usual.thousandsSep() } =
      usual.otherSystems().latn ?? {};
    const hasLatin = numerals.point === '٫' && decimalPoint !== numerals.point;
    this.#grammar = grammarOf(spelling, vocabulary);
    this.#own = marksOf(numerals.point, numerals.grouped ? numerals.separator : '', groupings);
    this.#latin = hasLatin ? marksOf(decimalPoint, thousandsSep, groupings) : undefined;
    this.#isLenient = spelling.options.lenient === true;
    this.#takesApostrophes = marks.apostrophes && this.#own.separator !== "'";
    this.plain = new PlainNumber(numerals, true);
    const digits = numerals.digits.localize(ASCII_DIGITS);
    const zero = digits.charCodeAt(0);
    const isRow = [...digits].every((digit, value) => digit.charCodeAt(0) === zero + value);
    this.#ownZero = isRow ? zero : ASCII_ZERO;

    const written = [0, 1].map((sign) => writer.affixes(sign, '', spelling.around.name?.forms.other ?? ''));
    const typed = written.map(({ prefix, suffix }) => ({
      prefix: foldText(prefix),
      suffix: foldText(suffix),
    }));
    for (const { prefix, suffix } of [
      ...written,
      ...typed,
      { prefix: '', suffix: '' },
      { prefix: '-', suffix: '' },
    ]) {
      const isKnown = this.#frames.some((frame) => frame.prefix === prefix && frame.suffix === suffix);
      if (isKnown || /\d/.test(prefix + suffix)) continue;
      // The full rules decide what a frame means, so that the two paths cannot differ.
      const scan = new NumberScan(foldText(`${prefix}7${suffix}`), this.#grammar, this.#own);
      const isSeven = !scan.problem && scan.digits.toFloat64(scan.exponent) === 7;
      if (isSeven) this.#frames.push({ prefix, suffix, sign: scan.negative ? -1 : 1 });
    }
  }

  /** The fast path: whether the text is a plain number, bare or as the writer would frame it. */
  readPlain(text: string): boolean {
    if (typeof text !== 'string' || text.length > MAX_TEXT_LENGTH) return false;
    const frame = matchFrame(text, this.#frames, this.plain, this.#ownZero);
    if (frame === undefined) return false;
    this.sign = frame.sign;
    return true;
  }

  /** The last plain number divided by 10^`scale`, as a decimal string. */
  plainDecimal(scale: number): string {
    return plainDecimal(this.sign < 0, this.plain.digits, this.plain.places + scale);
  }

  /** Whether a scan took as its decimal mark what the locale groups with. */
  tookSeparatorForPoint(scan: NumberScan): boolean {
    return scan.marks.point === this.#own.separator;
  }

  /** Reads a text by other marks than the locale's, if they fit. */
  readBy(text: string, marks: Marks): NumberScan | undefined {
    const scan = refuseUnreadable(text) ? undefined : new NumberScan(foldText(text), this.#grammar, marks);
    return scan?.problem ? undefined : scan;
  }

  /** Reads any text, by the locale's marks if they fit, and else by others that give it one reading. */
  read(text: string): NumberScan | Refusal {
    const unreadable = refuseUnreadable(text);
    if (unreadable) return unreadable;
    const own = new NumberScan(foldText(text), this.#grammar, this.#own);
    if (!own.problem) return own;

    // ASCII digits with the locale's marks for them are its own form too.
    let reading = this.#latin && /\d/.test(own.text) ? this.readBy(own.text, this.#latin) : undefined;
    if (reading) return reading;
    for (const marks of this.#otherMarks(text)) {
      const other = this.readBy(own.text, marks);
      if (!other) continue;
      if (reading && this.#grammar.isWhole && reading.places !== other.places) {
        if (other.places === 0) reading = other;
        continue;
      }
      if (reading ? reading.places !== other.places : mayMarkMillions(other, own.marks)) {
        const first = reading;
        return refuse(() => {
          const values = [
            first ? shownValue(first) : shownValue(other, other.exponent + 3),
            shownValue(other),
          ];
          return ambiguity(text, own.start, 'bad-grouping', values, pointHint(own));
        });
      }
      reading = other;
    }
    return reading ?? refuse(() => explain(own, text));
  }

  #otherMarks(text: string): readonly Marks[] {
    const { groupings } = this.#own;
    if (/[٫٬]/.test(text)) return [marksOf('٫', '٬', groupings)];
    // Folding makes one mark of the two commas, which ICU's Urdu uses for groups and for decimals.
    if (text.includes(',') && text.includes('،')) return [];
    // Among other digits, a comma may be typed for either of their marks.
    if (this.#isLenient || (this.#latin && !/\d/.test(foldText(text)))) return usualMarks(groupings);
    const hasApostrophe = this.#takesApostrophes && foldText(text).includes("'");
    return hasApostrophe ? usualMarks(groupings).filter(({ separator }) => separator === "'") : [];
  }
}

/** In Latin America an apostrophe marks millions, so `1'500.000` may be whole where the point is the separator. */
function mayMarkMillions({ marks, sizes, places }: NumberScan, own: Marks): boolean {
  return marks.separator === "'" && sizes.length > 1 && places === 3 && marks.point === own.separator;
}

/** A scan's value for a message, with its decimals as written unless they are endless. */
export function shownValue(scan: NumberScan, exponent = scan.exponent): string {
  const result = exactValue(scan, '', scan.exponent - exponent);
  return result.ok ? result.value : '…';
}

/** The value of a scan of `text`, divided by 10^`scale`, as a decimal string with its decimals as written. */
export function exactValue(scan: NumberScan, text: string, scale: number): ParseResult<string> {
  const value = scan.digits.toDecimal(scan.negative, scan.exponent - scale);
  const places = Math.max(0, scale - scan.exponent);
  if (scan.infinite) return notFinite(text, scan.start);
  if (Math.max(value.point, places) <= MAX_TEXT_LENGTH) {
    return { ok: true, value: decimalString(value, places) };
  }
  return tooLarge(text, scan.start);
}

/** Refuses infinity where a decimal string is asked for. */
export function notFinite(text: string, index: number): Refusal {
  return refuse(() =>
    errorAt(text, index, 'out-of-range', 'Expected a finite number', { reason: 'infinite' }),
  );
}

/** Refuses a value that no decimal string within the limit holds. */
export function tooLarge(text: string, index: number): Refusal {
  const problem = `Expected a value of at most ${MAX_TEXT_LENGTH} digits`;
  return refuse(() =>
    errorAt(text, index, 'out-of-range', problem, { reason: 'too-many-digits', max: MAX_TEXT_LENGTH }),
  );
}
