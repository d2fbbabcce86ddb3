import type { DigitSet } from '../../numeric/digit-set.js';
import type { CalendarSystem } from '../calendars/calendar.js';
import type { Era } from '../time-data.js';
import type { NameSet } from './name-sets.js';
import { Field, Kind } from './specifiers.js';
import type { Specifier } from './specifiers.js';
import type { Token } from './tokens.js';

const FIRST_TABLED_YEAR = 1900;

/** A literal, or a specifier with its flags and its locale's names. */
export class TimeNode {
  readonly kind: Kind;
  /** A literal's text, or the pattern around a GMT offset. */
  text: string;
  /** The least number of digits, and what makes them up. */
  digitCount: number;
  pad: string;
  casing: 'upper' | 'lower' | undefined = undefined;
  /** The locale's digits. They are always read, and written if `localDigits` is set. */
  digits: DigitSet | undefined = undefined;
  localDigits = false;
  /** Whether a moment's fraction of a second follows it. */
  showsFraction = false;
  /** A name's list, or a number's alternative digits. */
  names: NameSet | undefined = undefined;
  /** What it is counted in, unless that is ISO 8601's count. */
  calendar: CalendarSystem | undefined = undefined;
  eras: readonly Era[] = [];
  /** An alias's nodes; or an era specifier's for dates outside all eras, then for each era. */
  children: readonly (readonly TimeNode[])[] = [];
  /** The neighbours, which decide where a field ends when reading. */
  previous: TimeNode | undefined = undefined;
  next: TimeNode | undefined = undefined;
  /** Whether it is a Gregorian year, month, day, hour, minute or second in its usual number of digits. */
  isPlainNumber = false;
  /** The writer's table of this field's texts, by value. */
  readonly texts: string[] = [];
  /** The value at which that table starts, if the field's value alone decides its text. */
  readonly firstTabled: number | undefined;
  readonly value: Specifier['value'];

  constructor(
    readonly specifier: Specifier,
    readonly token: Token,
    /** The specifier in the caller's own pattern that this comes from. */
    readonly origin: Token,
  ) {
    this.kind = specifier.kind;
    this.text = specifier.text;
    this.digitCount = specifier.width;
    this.pad = specifier.pad;
    this.value = specifier.value;
    const isTabled = (this.kind === Kind.number || this.kind === Kind.name) && token.width === 0;
    this.firstTabled = !isTabled ? undefined : specifier.field === Field.year ? FIRST_TABLED_YEAR : 0;
  }
}
