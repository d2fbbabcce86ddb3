import { withCompleteIos } from '../complete-ios.js';
import { END, peekCodePoint, stateAfter } from '../cursor.js';
import type { Cursor } from '../cursor.js';
import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId } from '../facet.js';
import { State } from '../ios.js';
import type { IosFormat, ReadResult } from '../ios.js';
import { skipSpace, whiteSpaceOf } from '../white-space.js';
import { Has } from './moment.js';
import { compilePattern } from './pattern/compile.js';
import { ScannedFields } from './pattern/scanned-fields.js';
import { resolve } from './pattern/resolve.js';
import { TimeScanner } from './pattern/scanner.js';
import { Field, Kind } from './pattern/specifiers.js';
import { OWN_PUNCT, punctOf } from './own-punct.js';
import type { TimePunct } from './time-punct.js';
import { completeTm, tmMembersOf } from './tm.js';
import type { Tm } from './tm.js';
import { modifierOf, requireSpecifier, tokenize } from './pattern/tokens.js';
import type { Token } from './pattern/tokens.js';

/** The order of day, month and year in a locale's `%x`. */
export type DateOrder = 'noOrder' | 'dmy' | 'mdy' | 'ymd' | 'ydm';

/** What earlier specifiers read, since a `Tm` cannot hold a century or a PM, and the members that came of it. */
class Progress {
  readonly scanned = new ScannedFields();
  members: Partial<Tm> = {};
}

/**
 * That of the innermost `get` that is running. It cannot travel with the arguments, because an override
 * may hand `super.doGet` copies of them.
 */
let running: Progress | undefined;

function during<T>(progress: Progress, run: () => T): T {
  const outer = running;
  running = progress;
  try {
    return run();
  } finally {
    running = outer;
  }
}

/**
 * `std::time_get`: reads a {@link Tm} as `strptime` does, and like it takes 31 February. Members that
 * the text does not give are zero. For people's input use `parseDate`.
 */
export class TimeGet extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId('TimeGet', 'time', () => new TimeGet());

  /** @internal */
  declare readonly [OWN_PUNCT]: TimePunct | undefined;

  /** @param punct The names and patterns to use. The default is the stream's. */
  constructor(punct?: TimePunct) {
    super();
    this[OWN_PUNCT] = punct;
  }

  /** The order of the parts of `%x` in a stream's locale. */
  dateOrder(ios: IosFormat): DateOrder {
    return withCompleteIos(ios, () => this.doDateOrder(ios));
  }
  /** Reads `%H:%M:%S`. */
  getTime(input: Cursor, ios: IosFormat): ReadResult<Tm> {
    return withCompleteIos(ios, () => this.doGetTime(input, ios));
  }
  /** Reads `%x`. */
  getDate(input: Cursor, ios: IosFormat): ReadResult<Tm> {
    return withCompleteIos(ios, () => this.doGetDate(input, ios));
  }
  /** Reads the name of a weekday, whole or abbreviated. */
  getWeekday(input: Cursor, ios: IosFormat): ReadResult<Tm> {
    return withCompleteIos(ios, () => this.doGetWeekday(input, ios));
  }
  /** Reads the name of a month, whole or abbreviated. */
  getMonthname(input: Cursor, ios: IosFormat): ReadResult<Tm> {
    return withCompleteIos(ios, () => this.doGetMonthname(input, ios));
  }
  /** Reads a year. One below 100 lies from 1969 to 2068. */
  getYear(input: Cursor, ios: IosFormat): ReadResult<Tm> {
    return withCompleteIos(ios, () => this.doGetYear(input, ios));
  }

  /**
   * Reads by a pattern, with a call of `doGet` for each specifier. As [locale.time.get.members] says,
   * input that ends right after a field stops the reading with `eofbit` alone.
   *
   * @param start The values of the members that the text does not give.
   */
  get(input: Cursor, ios: IosFormat, pattern: string, start: Partial<Tm> = {}): ReadResult<Tm> {
    const progress = new Progress();
    const tm = completeTm(start);
    const get = (format: string, modifier: string): ReadResult<Tm> =>
      withCompleteIos(ios, () => this.doGet(input, ios, tm, format, modifier));
    return during(progress, () => readPattern(input, ios, pattern, tm, progress, get));
  }

  /**
   * C++'s `get` for one specifier: one call of `doGet`.
   *
   * @param format The specifier's letter.
   * @param modifier `E` or `O`.
   * @param start The values of the members that the text does not give.
   */
  getField(
    input: Cursor,
    ios: IosFormat,
    format: string,
    modifier = '',
    start: Partial<Tm> = {},
  ): ReadResult<Tm> {
    requireSpecifier(format, modifier);
    const progress = new Progress();
    const tm = completeTm(start);
    // AM or PM alone applies to the hour that an earlier call read.
    if (format === 'p' && tm.tmHour >= 0 && tm.tmHour <= 12) progress.scanned.set(Field.hour12, tm.tmHour, 0);
    return during(progress, () => withCompleteIos(ios, () => this.doGet(input, ios, tm, format, modifier)));
  }

  protected doDateOrder(ios: IosFormat): DateOrder {
    const fields = compilePattern('%x', punctOf(this, ios), 'c').nodes.filter(
      ({ kind }) => kind !== Kind.literal,
    );
    const order = fields.map(({ specifier: { field }, eras }) => {
      if (field <= Field.yearOfCentury || eras.length > 0) return 'y';
      return field === Field.month ? 'm' : field === Field.day ? 'd' : '?';
    });
    const name = order.join('').replace(/y+/, 'y');
    return name === 'dmy' || name === 'mdy' || name === 'ymd' || name === 'ydm' ? name : 'noOrder';
  }
  protected doGetTime(input: Cursor, ios: IosFormat): ReadResult<Tm> {
    return read(this, input, ios, completeTm({}), '%T');
  }
  protected doGetDate(input: Cursor, ios: IosFormat): ReadResult<Tm> {
    return read(this, input, ios, completeTm({}), '%x');
  }
  protected doGetWeekday(input: Cursor, ios: IosFormat): ReadResult<Tm> {
    return read(this, input, ios, completeTm({}), '%a');
  }
  protected doGetMonthname(input: Cursor, ios: IosFormat): ReadResult<Tm> {
    return read(this, input, ios, completeTm({}), '%b');
  }
  protected doGetYear(input: Cursor, ios: IosFormat): ReadResult<Tm> {
    return read(this, input, ios, completeTm({}), '%y');
  }

  /**
   * Reads one specifier, and gives `tm` with its members replaced.
   *
   * @param tm What has been read so far.
   * @param format The specifier's letter.
   * @param modifier What stands between the `%` and the letter, such as `E`.
   */
  protected doGet(input: Cursor, ios: IosFormat, tm: Tm, format: string, modifier: string): ReadResult<Tm> {
    return read(this, input, ios, tm, `%${modifier}${format}`, running);
  }
}

/** Reads a pattern's text, and has `get` read each specifier. */
function readPattern(
  input: Cursor,
  ios: IosFormat,
  pattern: string,
  tm: Tm,
  progress: Progress,
  get: (format: string, modifier: string) => ReadResult<Tm>,
): ReadResult<Tm> {
  const tokens = tokenize(pattern);
  let state: number = State.good;
  for (let i = 0; i < tokens.length && state === State.good; i++) {
    const token = tokens[i]!;
    if (token.letter === undefined) state = matchText(input, ios, token.text);
    else if (token.letter === '' || input.peek(0) === END) state = State.fail;
    else {
      const result = get(token.letter, narrowed(token, tokens[i + 1]));
      Object.assign(tm, result.value);
      state = result.state;
    }
  }
  // The year of an era that was never named.
  if (progress.scanned.has(Field.eraYear) && !('tmYear' in progress.members)) state |= State.fail;
  return { value: { ...tm }, state: state | stateAfter(input, true) };
}

function read(
  facet: TimeGet,
  input: Cursor,
  ios: IosFormat,
  tm: Tm,
  pattern: string,
  progress = new Progress(),
): ReadResult<Tm> {
  const scanner = new TimeScanner(input, ios.getloc(), progress.scanned);
  const matched = scanner.scan(compilePattern(pattern, punctOf(facet, ios), 'c').nodes);
  input.skip(scanner.position);
  const members = matched ? membersOf(progress.scanned) : undefined;
  if (!members) return { value: tm, state: stateAfter(input, false) };
  // Only what is new, so that what an override made of an earlier field stays.
  const before: Record<string, unknown> = progress.members;
  const changes = Object.entries(members).filter(([name, value]) => before[name] !== value);
  progress.members = members;
  return { value: { ...tm, ...Object.fromEntries(changes) }, state: stateAfter(input, true) };
}

/** As in C, nothing is checked against anything else, and what was read beats what follows from the rest. */
function membersOf(scanned: ScannedFields): Partial<Tm> | undefined {
  const { moment, conflict } = resolve(scanned);
  if (scanned.has(Field.weekday)) moment.weekday = scanned.get(Field.weekday);
  if (scanned.has(Field.dayOfYear)) moment.dayOfYear = scanned.get(Field.dayOfYear);
  // A Tm can hold 31 February, but not an impossible day of another calendar.
  return conflict && !(moment.has & Has.year) && scanned.calendar?.hasOwnMonths
    ? undefined
    : tmMembersOf(moment);
}

/** `%y` takes a whole year too, but only two digits if another field follows at once. */
function narrowed(token: Token, next: Token | undefined): string {
  return token.text === '%y' && /^[a-z]$/i.test(next?.letter ?? '') ? '2' : modifierOf(token);
}

function matchText(input: Cursor, ios: IosFormat, text: string): number {
  const locale = ios.getloc();
  let afterSpace = false;
  for (const character of text) {
    const isSpace = whiteSpaceOf(locale).has(character.codePointAt(0)!);
    if (isSpace && afterSpace) continue;
    afterSpace = isSpace;
    if (peekCodePoint(input) === END) return State.fail;
    if (isSpace) skipSpace(input, locale);
    else {
      const scanner = new TimeScanner(input, locale);
      if (!scanner.readText(character)) return State.fail;
      input.skip(scanner.position);
    }
  }
  return State.good;
}
