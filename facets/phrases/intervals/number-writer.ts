// Writes two numbers or amounts as ICU's NumberRangeFormatter does. Around its digits a number has a frame (sign,
// symbol, compact word) and outside that a name (of a unit or currency). A name is written once, and so is a frame
// that both ends have and that is longer than one character.
import type { Plurals } from '../../plurals/plurals.js';
import type { Format } from '../../text/format.js';
import { joinParts } from '../../text/parts.js';
import type { Part } from '../../text/parts.js';
import { parsePlaceholders } from '../../text/placeholder-pattern.js';
import type { PlaceholderPattern } from '../../text/placeholder-pattern.js';
import type { IntervalData } from './data.js';
import type { Interval, IntervalPart } from './interval-text.js';
import { from, joinEnds } from './parts.js';

/** Parts within others. */
interface Nested {
  readonly before: readonly Part[];
  readonly inner: readonly Part[];
  readonly after: readonly Part[];
}

const DIGITS = ['integer', 'fraction', 'exponentInteger', 'infinity', 'nan'];
/** Numbers of every plural category that a range may have. */
const SAMPLES = [0, 1, 2, 3, 5, 11, 100, 1.5];

function nest(parts: readonly Part[], isInner: (part: Part, index: number) => boolean): Nested {
  const first = parts.findIndex(isInner);
  if (first < 0) return { before: [], inner: parts, after: [] };
  let end = parts.length;
  while (!isInner(parts[end - 1]!, end - 1)) end--;
  return { before: parts.slice(0, first), inner: parts.slice(first, end), after: parts.slice(end) };
}

function isDigits({ type }: Part): boolean {
  return DIGITS.includes(type);
}

function surroundings({ before, after }: Nested): string {
  return `${joinParts(before)}#${joinParts(after)}`;
}

function isLong(frame: Nested): boolean {
  return [...surroundings(frame)].length > 2;
}

/** Whether a number starts or ends with text that is no sign, symbol or name, such as an override's brackets. */
function hasOwnAffix(parts: readonly Part[]): boolean {
  return [...parts.slice(0, 1), ...parts.slice(-1)].some(
    ({ type, value }) => type === 'literal' && /[^\s\p{Cf}]/u.test(value),
  );
}

/** Whether only the end has a compact word, which the start might be taken to share, as in `20–50K`. */
export function seemsToShareScale(start: readonly Part[], end: readonly Part[]): boolean {
  const lengthOf = (parts: readonly Part[], type: string): number =>
    joinParts(parts.filter((part) => part.type === type)).length;
  const isEndLarger = lengthOf(start, 'integer') <= lengthOf(end, 'integer');
  return lengthOf(end, 'compact') > 0 && lengthOf(start, 'compact') === 0 && isEndLarger;
}

function around({ before, after }: Nested, inner: readonly IntervalPart[]): IntervalPart[] {
  return [...from('shared', before), ...inner, ...from('shared', after)];
}

/** Writes intervals by one number or money format. */
export class NumberIntervalWriter {
  readonly #tight: PlaceholderPattern;
  readonly #spaced: PlaceholderPattern;

  constructor(
    private readonly data: IntervalData,
    private readonly ends: Format<unknown>,
    /** The type of the parts that are names, if the format writes any. */
    private readonly nameType: string | undefined,
    private readonly plurals: Plurals,
  ) {
    this.#tight = parsePlaceholders(data.range);
    const [before = '', between = '', after = ''] = this.#tight.literals;
    const literals = [before, between.replace(/^(?=\S)|(?<=\S)$/g, ' '), after];
    this.#spaced = { ...this.#tight, literals };
  }

  parts({ start, end }: Interval<unknown>): IntervalPart[] {
    const [first, second] = [this.ends.formatToParts(start), this.ends.formatToParts(end)];
    if (joinParts(first) === joinParts(second)) return this.#approximately(first);
    const [one, other] = [this.#withinName(first), this.#withinName(second)];
    if (this.nameType === undefined || [first, second].some(hasOwnAffix)) return this.#join(first, second);
    // A name may stand in for its number, as the Arabic dual does.
    if (!first.some(isDigits) || !second.some(isDigits)) return joinEnds(this.#spaced, first, second);
    return around(this.#nameFor(start, end, one, other), this.#join(one.inner, other.inner));
  }

  /** Whether ICU writes the sign of two negative ends only once, so that `-5–3 €` may end at -3. */
  maySignBeShared(): boolean {
    return isLong(nest(this.#withinName(this.ends.formatToParts(-7)).inner, isDigits));
  }

  #withinName(parts: readonly Part[]): Nested {
    if (this.nameType === undefined) return { before: [], inner: parts, after: [] };
    const isName = (index: number): boolean => parts[index]?.type === this.nameType;
    // A bidi mark before a sign is a literal too, but no part of the name.
    const isSpacing = (part: Part, i: number): boolean =>
      part.type === 'literal' && (isName(i - 1) || isName(i + 1));
    return nest(parts, (part, i) => !isName(i) && !isSpacing(part, i));
  }

  #approximately(parts: readonly Part[]): IntervalPart[] {
    const named = this.#withinName(parts);
    // The sign stands where a minus would: before the symbol, or after it.
    const followsSymbol =
      this.ends.formatToParts(-7).find(({ type }) => type !== 'literal')?.type === 'currency';
    const at = named.inner.findIndex(
      ({ type }) => type !== 'literal' && !(followsSymbol && type === 'currency'),
    );
    const sign = { type: 'approximatelySign', value: this.data.approximately };
    return around(named, from('shared', [...named.inner.slice(0, at), sign, ...named.inner.slice(at)]));
  }

  #join(first: readonly Part[], second: readonly Part[]): IntervalPart[] {
    const [one, other] = [nest(first, isDigits), nest(second, isDigits)];
    const has = (type: string): boolean => first.some((part) => part.type === type);
    // Unlike ICU, it repeats a minus sign, without which the end would seem to be positive.
    const isAlike = surroundings(one) === surroundings(other);
    const sharesFrame = isAlike && isLong(one) && !has('minusSign') && !hasOwnAffix(first);
    // Brackets keep the ends apart without spaces.
    const isBracketed = isAlike && /^\p{Ps}.*\p{Pe}$/u.test(surroundings(one));
    const repeats =
      has('exponentSeparator') || (!sharesFrame && !isBracketed && one.inner.length < first.length);
    const pattern = repeats || seemsToShareScale(first, second) ? this.#spaced : this.#tight;
    return sharesFrame
      ? around(one, joinEnds(pattern, one.inner, other.inner))
      : joinEnds(pattern, first, second);
  }

  /** The name in the plural form of the range. */
  #nameFor(start: unknown, end: unknown, one: Nested, other: Nested): Nested {
    if (typeof start === 'object' || typeof end === 'object') return other;
    const shown = (value: unknown, { inner }: Nested): string =>
      Number(value).toFixed([...(inner.find(({ type }) => type === 'fraction')?.value ?? '')].length);
    if (!Number.isFinite(Number(start) + Number(end))) return other;
    const category = this.plurals.selectRange(shown(start, one), shown(end, other));
    if (category === this.plurals.select(shown(end, other))) return other;
    for (const sample of SAMPLES) {
      const named = this.#withinName(this.ends.formatToParts(sample));
      if (named.inner.some(isDigits) && this.plurals.select(shown(sample, named)) === category) return named;
    }
    return other;
  }
}
