// Chooses the pattern for two dates by the largest field in which they differ, as ICU's DateIntervalFormat does:
// https://unicode.org/reports/tr35/tr35-dates.html#intervalFormats
import type { DateComponents } from '../../time/text/options.js';
import type { PatternSource, Piece } from '../../time/text/pattern-source.js';
import type { IntervalData } from './data.js';

/** The fields in which two dates may differ, from the largest. */
// prettier-ignore
export enum Difference { era, year, month, day, dayPeriod, hour, minute, second }

/** The number of each letter, such as `{ y: 1, M: 3 }`. */
type Skeleton = Readonly<Partial<Record<string, number>>>;

const LENGTHS: Readonly<Partial<Record<string, number>>> = { short: 3, long: 4, narrow: 5 };
const DATE_LETTERS = 'GyMd';
const DATE_TYPES = ['era', 'year', 'month', 'day', 'weekday'];
/** ICU's distance between a month's number and its name. Widths differ by far less. */
const NUMBER_OR_NAME = 256;

function parseSkeleton(text: string): Skeleton {
  return Object.fromEntries(
    Array.from(text.matchAll(/(.)\1*/g), ([run, letter]) => [letter!, run.length] as const),
  );
}

/** The letter and length by which CLDR lists a field. Only years and names keep their lengths. */
function skeletonField({ type, form, token }: Piece, is12: boolean): Skeleton {
  const length = LENGTHS[form] ?? 1;
  // ICU matches no interval pattern to a name that stands alone.
  if (length > 1 && token.modifier === 'O' && type !== 'timeZoneName') return { L: 1 };
  if (type === 'year') return { y: form === '2-digit' ? 2 : 1 };
  if (type === 'month') return { M: length };
  if (type === 'weekday' || type === 'era') return { [type === 'era' ? 'G' : 'E']: length > 3 ? length : 1 };
  if (type === 'dayPeriod') return token.text === '%p' ? {} : { B: 1 };
  if (type === 'hour') return { [is12 ? 'h' : 'H']: 1 };
  return type === 'literal' ? {} : { [type === 'timeZoneName' ? 'v' : type[0]!]: 1 };
}

function distance(wanted: Skeleton, offered: Skeleton): number {
  let sum = 0;
  for (const letter in { ...wanted, ...offered }) {
    const [one, other] = [wanted[letter], offered[letter]];
    if (one === undefined || other === undefined) return Infinity;
    sum += letter === 'M' && one < 3 !== other < 3 ? NUMBER_OR_NAME : Math.abs(one - other);
  }
  return sum;
}

/** Lengthens the fields that have the length of the listed skeleton to that of the wanted one. */
function adjust(pattern: string, listed: Skeleton, wanted: Skeleton): string {
  return pattern.replace(/'[^']*'|([GyMLE])\1*/g, (field, letter: string | undefined) => {
    const key = letter === 'L' ? 'M' : letter!;
    return field.length === listed[key] ? letter!.repeat(Math.max(wanted[key]!, field.length)) : field;
  });
}

/** A few of CLDR's patterns name the field that differs only once, or have a shared field amid the two ends. */
function isReadable(pattern: readonly Piece[], difference: Difference): boolean {
  const types = pattern.filter(({ token }) => token.letter !== undefined).map(({ type }): string => type);
  const counts = types.map((type) => (types.indexOf(type) < types.lastIndexOf(type) ? '2' : '1')).join('');
  return counts[types.indexOf(DATE_TYPES[difference]!)] === '2' && /^1*2+1*$/.test(counts);
}

/** The patterns for the intervals of one date format. In each, the fields of the end follow those of the start. */
export class DateIntervalPatterns {
  readonly #date: readonly Piece[];
  readonly #time: readonly Piece[];
  readonly #is12: boolean;

  constructor(
    private readonly data: IntervalData,
    private readonly source: PatternSource,
  ) {
    const fields = source.pieces.filter(({ token }) => token.letter !== undefined);
    this.#date = fields.filter(({ type }) => DATE_TYPES.includes(type));
    this.#time = fields.filter(({ type }) => !DATE_TYPES.includes(type));
    this.#is12 = source.style.options.hour12 === true;
  }

  /** The pattern for a difference, or none if that is too small to show. */
  patternFor(difference: Difference): Piece[] | undefined {
    const hasTime = this.#time.length > 0;
    if (difference > Difference.day) return hasTime ? this.#withinDay(difference) : undefined;
    if (!hasTime) return this.#ofDates(difference);
    const added = this.#date.length === 0 ? Math.min(difference, Difference.year) : difference;
    const components = DATE_TYPES.slice(added, Difference.day + 1).map(
      (type) => [type, type === 'era' ? 'short' : 'numeric'] as const,
    );
    return this.#twice(this.#best([...this.#date, ...this.#time], Object.fromEntries(components)));
  }

  #ofDates(difference: Difference): Piece[] | undefined {
    const smallest = Math.max(...this.#date.map(({ type }) => DATE_TYPES.indexOf(type)));
    if (difference > smallest) return undefined;
    const letter = DATE_LETTERS[difference]!;
    const wanted = this.#skeletonOf(this.#date);
    // A day gains its month if that differs, and a month its year.
    const widened = { ...(wanted.d && difference < Difference.day && { M: 1 }), [letter]: 1, ...wanted };
    const listed = this.#listed(wanted, [letter]) ?? this.#listed(widened, [letter]);
    return listed && isReadable(listed, difference) ? listed : this.#twice(this.#best(this.#date));
  }

  #withinDay(difference: Difference): Piece[] | undefined {
    const shows = (type: string): boolean => this.#time.some((piece) => piece.type === type);
    const hidesMinutes = !shows('minute') && !shows('second');
    if (
      (difference === Difference.minute && hidesMinutes) ||
      (difference === Difference.second && !shows('second'))
    ) {
      return undefined;
    }
    const letters = [['a', 'B', 'h', 'H'], ['h', 'H'], ['m'], []][difference - Difference.dayPeriod]!;
    const times = this.#listed(this.#skeletonOf(this.#time), letters) ?? this.#twice(this.#best(this.#time));
    return this.#date.length === 0 ? times : this.#fill(this.data.dateTime, times, this.#best(this.#date));
  }

  #skeletonOf(fields: readonly Piece[]): Skeleton {
    return Object.assign({}, ...fields.map((piece) => skeletonField(piece, this.#is12))) as Skeleton;
  }

  /** CLDR's pattern for the nearest skeleton with the same fields, under the first of some letters that it has. */
  #listed(wanted: Skeleton, letters: readonly string[]): Piece[] | undefined {
    let best: { key: string; away: number } | undefined;
    for (const key in this.data.dates) {
      const away = distance(wanted, parseSkeleton(key));
      if (away < (best?.away ?? Infinity)) best = { key, away };
    }
    const pattern = best && letters.map((letter) => this.data.dates[best.key]![letter]).find(Boolean);
    if (!pattern) return undefined;
    return this.#withOwnZone(this.source.ofLdml(adjust(pattern, parseSkeleton(best!.key), wanted)));
  }

  /** The locale's pattern for the components of some fields, and for those added where they lack them. */
  #best(fields: readonly Piece[], added: DateComponents = {}): Piece[] {
    const { dayPeriod, fractionalSecondDigits } = this.source.style.options;
    const components: Record<string, unknown> = { ...added };
    for (const { type, form } of fields) components[type] = type === 'timeZoneName' ? 'short' : form;
    if (components.hour) Object.assign(components, { dayPeriod, fractionalSecondDigits });
    return this.#withOwnZone(this.source.ofComponents(components));
  }

  #withOwnZone(pieces: Piece[]): Piece[] {
    const zone = this.#time.find(({ type }) => type === 'timeZoneName');
    return pieces.map((piece) => (piece.type === 'timeZoneName' ? zone! : piece));
  }

  #twice(pattern: readonly Piece[]): Piece[] {
    const quoted = this.data.fallback.replace(/\p{L}+/gu, "'$&'");
    return this.#fill(quoted, pattern, pattern);
  }

  #fill(ldml: string, ...patterns: (readonly Piece[])[]): Piece[] {
    return ldml
      .split(/\{(\d)\}/)
      .flatMap((text, i) => (i % 2 === 1 ? patterns[Number(text)]! : this.source.ofLdml(text)));
  }
}
