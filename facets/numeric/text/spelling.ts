// What numbers and money resolve alike: the grouping, and the marks to read by.
import { hasGroups } from '../grouping.js';
import type { Grouping } from '../grouping.js';
import { numeralsOf } from '../numerals.js';
import type { Numerals } from '../numerals.js';
import type { Punct, PunctOptions } from '../punct.js';
import { marksOf } from './read/grammar.js';
import type { Vocabulary } from './read/grammar.js';
import type { ResolvedDigitOptions } from './options.js';
import { NumberReader } from './read/reader.js';
import { grammarOf } from './read/vocabulary.js';
import type { NumberWriter, Spelling } from './write/writer.js';

/** A facet's numerals as `useGrouping` has them. `changes` are where a style departs from the facet. */
export function groupedNumerals(
  punct: Punct,
  changes: PunctOptions,
  use: ResolvedDigitOptions['useGrouping'],
): Numerals {
  const grouping = use ? (changes.grouping ?? punct.grouping()) : [];
  if (use === 'always') {
    return numeralsOf(punct, {
      ...changes,
      grouping: hasGroups(grouping) ? grouping : [3],
      minimumGroupingDigits: 1,
    });
  }
  const minimumGroupingDigits = Math.max(punct.minimumGroupingDigits(), use === 'min2' ? 2 : 1);
  return numeralsOf(punct, { ...changes, grouping, minimumGroupingDigits });
}

/** What a style gives its reader besides the spelling. */
export interface Reading extends Vocabulary {
  /** The separators to read by, which `useGrouping: false` leaves in force. */
  readonly numerals: Numerals;
  /** A grouping that is right too, as where a locale groups accounting amounts differently. */
  readonly otherGrouping: Grouping;
  /** The locale's facet, whatever the numbering system asked for. It knows the marks of ASCII digits. */
  readonly usual: Punct & { otherSystems(): Readonly<Record<string, PunctOptions>> };
}

/** The reader of what a writer writes, and of whatever else `reading` allows. */
export function readerOf(spelling: Spelling, writer: NumberWriter, reading: Reading): NumberReader {
  const { numerals, usual } = reading;
  const { decimalPoint = usual.decimalPoint(), thousandsSep = usual.thousandsSep() } =
    usual.otherSystems().latn ?? {};
  const groupings = [numerals.grouping, reading.otherGrouping];
  const own = marksOf(numerals.point, numerals.grouped ? numerals.separator : '', groupings);
  const hasLatin = numerals.point === '٫' && decimalPoint !== numerals.point;
  const marks = {
    own,
    latin: hasLatin ? marksOf(decimalPoint, thousandsSep, groupings) : undefined,
    lenient: spelling.options.lenient === true,
  };
  const name = spelling.around.name?.forms.other ?? '';
  const written = [0, 1].map((sign) => writer.affixes(sign, '', name));
  return new NumberReader(grammarOf(spelling, reading), numerals, marks, written);
}
