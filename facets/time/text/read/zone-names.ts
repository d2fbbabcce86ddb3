// Reads the names of one zone. A name alone says little: CST is in use on three continents.
import { LocaleError } from '../../../errors.js';
import { Has } from '../../moment.js';
import type { Moment } from '../../moment.js';
import { NameTree } from '../../pattern/name-tree.js';
import type { Conflict } from '../../pattern/resolve.js';
import { Field } from '../../pattern/specifiers.js';
import { offsetsOfLocal } from '../../zones/local-time.js';
import type { Zone } from '../../zones/zone.js';
import type { Layouts } from '../layout/layouts.js';
import type { ZoneNameStyle } from '../runtime/names.js';
import { foldLetter } from './spellings.js';
import { runtimeCopyOf } from '../write/zone.js';

type Source = readonly [language: string | undefined, style: ZoneNameStyle];

const STYLES: readonly ZoneNameStyle[] = ['short', 'long', 'shortGeneric', 'longGeneric'];
/** CLDR gives an abbreviation such as CET, IST or JST only to the locales that know it well. */
const ABBREVIATING = ['en-GB', 'en-AU', 'en-CA', 'en-IN', 'en-SG', 'en-HK', 'en-ZA', 'ja'];
/** CLDR's history of names starts in 1970, so one sample before that covers all earlier years. */
const FIRST_YEAR = 1966;
/** A year under the latest rules that the runtime has, which are also those of a time without a date. */
const LAST_YEAR = 2038;
const YEARS_BETWEEN_SAMPLES = 4;

/** Midwinter and midsummer, in seconds. */
function seasonsOf(year: number): number[] {
  return [0, 6].map((month) => Date.UTC(year, month, 15) / 1000);
}

/** The names that a zone has had, in a locale's language and in English. */
export class ZoneNames {
  /** Gives the index of a name. */
  readonly tree = new NameTree(foldLetter);
  readonly #indexes = new Map<string, number>();
  readonly #named: Zone | undefined;
  readonly #sources: readonly Source[];

  constructor(
    private readonly layouts: Layouts,
    private readonly zone: Zone,
  ) {
    this.#named = runtimeCopyOf(zone);
    const sources = [
      ...[layouts.context.language, 'en'].flatMap((language) =>
        STYLES.map((style): Source => [language, style]),
      ),
      ...ABBREVIATING.map((language): Source => [language, 'short']),
    ];
    this.#sources = sources.filter((source) => this.#isAvailable(source));
    for (let year = LAST_YEAR; year >= FIRST_YEAR; year -= YEARS_BETWEEN_SAMPLES) {
      for (const instant of seasonsOf(year))
        for (const source of this.#sources) this.#add(this.#nameAt(instant, source));
    }
  }

  /** Gives a moment the offset that a name stands for at its date, or says why there is none. */
  settle(index: number, moment: Moment): Conflict | undefined {
    const isDated = (moment.has & Has.date) === Has.date;
    const instants = isDated ? this.#instantsOf(moment) : seasonsOf(LAST_YEAR);
    const bearsName = (instant: number): boolean =>
      this.#sources.some(
        (source) => this.#indexes.get(this.#nameAt(instant, source).toLowerCase()) === index,
      );
    const [offset, other = offset] = instants.filter(bearsName).map((instant) => this.zone.offsetAt(instant));
    const field = Field.zoneName;
    if (offset === undefined)
      return { field, reason: 'contradiction', expected: `a name that ${this.zone.name} has at that time` };
    if (offset === other) moment.setOffset(offset);
    // Without a time of day, or without a date, a name such as "Pacific Time" leaves the offset open.
    else if (isDated)
      return {
        field,
        reason: 'repeated-time',
        expected: 'an offset, or a name that tells summer from winter, for a time that happens twice',
      };
    return undefined;
  }

  /** A date alone may have had either name if the clocks changed on it. */
  #instantsOf(moment: Moment): number[] {
    const local = moment.seconds();
    const offsets = offsetsOfLocal(this.zone, local);
    if (offsets.result !== 'unique')
      return offsets.result === 'ambiguous' ? [local - offsets.before, local - offsets.after] : [];
    return [local - offsets.offset];
  }

  #isAvailable(source: Source): boolean {
    try {
      return this.#named !== undefined && this.#nameAt(0, source) !== '';
    } catch (error) {
      if (error instanceof LocaleError) return false;
      throw error;
    }
  }

  #nameAt(instant: number, [language, style]: Source): string {
    return this.layouts.facet.zoneName(this.#named!.name, new Date(instant * 1000), style, language);
  }

  #add(name: string): void {
    const key = name.toLowerCase();
    if (this.#indexes.has(key) || /\p{Nd}/u.test(name)) return;
    this.tree.add(name, this.#indexes.size, 0);
    this.#indexes.set(key, this.#indexes.size);
  }
}
