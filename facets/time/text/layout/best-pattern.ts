// Makes the pattern for a skeleton from the nearest ones that a locale has, by LDML's rules.
import { LDML_PIECE, quoteLdml } from '../../pattern/ldml.js';
import type { CldrTime, DateStyle } from '../../time-data.js';
import { distance, isNumber, skeletonOf, Slot, slotOf } from './skeleton.js';
import type { Skeleton } from './skeleton.js';

interface Candidate {
  readonly skeleton: Skeleton;
  readonly pattern: string;
  /** Whether the locale gives the pattern for this skeleton, and so has chosen its lengths. */
  readonly isListed: boolean;
}

/** What a pattern needs of a locale beside its skeletons. */
export interface Wording {
  readonly decimalMark: string;
  readonly fieldName: (field: string) => string;
}

/** One pattern, or one for the date and one for the time, which the locale joins. */
export type BestPattern = readonly [whole: string] | readonly [date: string, time: string];

const SINGLE_FIELDS = 'GyMEdaHmsSv';
/** The slots that are appended without a label: the letter under which a locale says how, and the usual way. */
const UNLABELLED: Partial<Record<string, readonly [string, string]>> = {
  era: ['G', '{1} {0}'],
  year: ['y', '{1} {0}'],
  weekday: ['E', '{0} {1}'],
  zone: ['v', '{0} {1}'],
};

function isEmpty(skeleton: Skeleton): boolean {
  return skeleton.every((field) => field === '');
}

function only(skeleton: Skeleton, keeps: (slot: Slot) => boolean): Skeleton {
  return skeleton.map((field, slot) => (keeps(slot) ? field : ''));
}

/** A skeleton without its numbers of digits. */
function baseOf(skeleton: Skeleton): string {
  return skeleton.map((field) => (isNumber(field) ? field[0] : field)).join('');
}

/**
 * Of two that are equally near, the one with the larger units wins. If they differ only in their order, as `Md` and
 * `MMdd` do in en-ZA, the plainer one is the locale's own, and the other only inherited.
 */
function winsTie(challenger: Candidate, holder: Candidate, wanted: Skeleton): boolean {
  const missing = ({ skeleton }: Candidate): number =>
    wanted.reduce((bits, field, slot) => (field && !skeleton[slot] ? bits | (1 << slot) : bits), 0);
  if (missing(challenger) !== missing(holder)) return missing(challenger) > missing(holder);
  const marksOf = ({ pattern }: Candidate): string => pattern.replace(/[a-z]/gi, '');
  if (!challenger.isListed || !holder.isListed || marksOf(challenger) !== marksOf(holder)) return false;
  const leadsWithDay = ({ pattern }: Candidate): boolean => /^[^M]*d/.test(pattern);
  return (
    leadsWithDay(challenger) !== leadsWithDay(holder) &&
    challenger.skeleton.join('').length < holder.skeleton.join('').length
  );
}

/** The style by which a date is joined to a time. */
export function joinStyleOf(wanted: Skeleton): DateStyle {
  const { length } = wanted[Slot.month]!;
  if (length === 4) return wanted[Slot.weekday] ? 'full' : 'long';
  return length === 3 ? 'medium' : 'short';
}

/** Gives a pattern's fields the lengths that are wanted, but for those that the locale chose for that very length. */
function adjust({ pattern, skeleton, isListed }: Candidate, wanted: Skeleton): string {
  return pattern.replace(LDML_PIECE, (field, letter: string | undefined) => {
    const slot = letter === undefined ? undefined : slotOf(letter);
    if (slot === undefined || !wanted[slot] || slot === Slot.minute || slot === Slot.second) return field;
    const [asked, listed] = [wanted[slot], skeleton[slot]!];
    const length = asked === 'E' ? 3 : asked.length;
    const keepsLength = isListed && (listed.length === length || isNumber(field) !== isNumber(listed));
    const keepsLetter = slot === Slot.year || slot === Slot.month || slot === Slot.weekday;
    return (keepsLetter ? letter! : asked[0]!).repeat(keepsLength ? field.length : length);
  });
}

/** A locale's patterns by their skeletons. */
export class PatternMatcher {
  readonly #candidates: Candidate[];
  readonly #appended: CldrTime['appended'];

  constructor(skeletons: Readonly<Record<string, string>>, { dates, times, appended }: CldrTime) {
    const candidates = new Map<string, Candidate>();
    const bases = new Set<string>();
    for (const pattern of [
      ...SINGLE_FIELDS,
      ...Object.values(dates ?? {}),
      ...Object.values(times ?? {}),
    ] as string[]) {
      const skeleton = skeletonOf(pattern);
      if (!bases.has(baseOf(skeleton)))
        candidates.set(skeleton.join(''), { skeleton, pattern, isListed: false });
      bases.add(baseOf(skeleton));
    }
    for (const [key, pattern] of Object.entries(skeletons).sort(([one], [other]) => (one < other ? -1 : 1))) {
      const skeleton = skeletonOf(key);
      candidates.set(skeleton.join(''), { skeleton, pattern, isListed: true });
    }
    // Where two are equally good the first is taken, and this is ICU's order.
    const initialOf = ({ skeleton }: Candidate): number => skeleton.join('').charCodeAt(0);
    this.#candidates = [...candidates.values()].sort((one, other) => initialOf(one) - initialOf(other));
    this.#appended = appended;
  }

  /** The pattern for a skeleton, in LDML's notation. */
  best(wanted: Skeleton, wording: Wording): BestPattern {
    const nearest = this.#nearest(wanted);
    if (wanted.every((field, slot) => !field === !nearest.skeleton[slot])) return [adjust(nearest, wanted)];
    const [date, time] = [
      only(wanted, (slot) => slot < Slot.dayPeriod),
      only(wanted, (slot) => slot >= Slot.dayPeriod),
    ];
    if (isEmpty(date) || isEmpty(time)) return [this.#appending(wanted, wording)];
    return [this.#appending(date, wording), this.#appending(time, wording)];
  }

  #nearest(wanted: Skeleton): Candidate {
    let best = this.#candidates[0]!;
    let least = Infinity;
    for (const candidate of this.#candidates) {
      const away = distance(wanted, candidate.skeleton);
      if (away > least || (away === least && !winsTie(candidate, best, wanted))) continue;
      best = candidate;
      least = away;
    }
    return best;
  }

  /** The nearest pattern, with what it lacks appended. */
  #appending(wanted: Skeleton, { decimalMark, fieldName }: Wording): string {
    let pattern = '';
    for (let left = wanted; !isEmpty(left);) {
      if (left[Slot.fraction] && wanted[Slot.second] && !left[Slot.second]) {
        pattern = pattern.replace(LDML_PIECE, (piece, letter) =>
          letter === 's' ? piece + quoteLdml(decimalMark) + wanted[Slot.fraction] : piece,
        );
        left = only(left, (slot) => slot !== Slot.fraction);
        continue;
      }
      const nearest = this.#nearest(left);
      const addition = adjust(nearest, wanted);
      const smallest = nearest.skeleton.reduce((last, field, slot) => (field ? slot : last), Slot.era);
      pattern = pattern === '' ? addition : this.#append(pattern, addition, smallest, fieldName);
      left = only(left, (slot) => !nearest.skeleton[slot]);
    }
    return pattern;
  }

  #append(pattern: string, addition: string, slot: Slot, fieldName: Wording['fieldName']): string {
    const [letter, usual] = UNLABELLED[Slot[slot]] ?? [];
    if (letter)
      return (this.#appended?.[letter] ?? usual!).replace(/\{[01]\}/g, (place) =>
        place === '{0}' ? pattern : addition,
      );
    if (slot === Slot.fraction || slot === Slot.dayPeriod) return `${pattern} ${addition}`;
    return `${pattern} (${quoteLdml(fieldName(Slot[slot]))}: ${addition})`;
  }
}
