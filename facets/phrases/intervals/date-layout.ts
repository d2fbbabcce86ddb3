import type { EverydayDateStyle } from '../../time/text/everyday-style.js';
import type { DateFields } from '../../time/text/fields.js';
import type { PatternSource, Piece } from '../../time/text/pattern-source.js';
import type { IntervalPart } from './interval-text.js';
import { from } from './parts.js';

function isField({ token }: Piece): boolean {
  return token.letter !== undefined;
}

/** Cuts a pattern into what is shared, the start, the text between, the end, and what is shared again. */
function cut(pattern: readonly Piece[]): Piece[][] {
  const indexesOf = (type: string): number[] =>
    pattern.flatMap((piece, i) => (isField(piece) && piece.type === type ? i : []));
  const repeated = pattern.map(({ type }) => indexesOf(type)).filter((indexes) => indexes.length > 1);
  const [firsts, seconds] = [repeated.map(([first]) => first!), repeated.map((indexes) => indexes.at(-1)!)];
  const bounds = [
    0,
    Math.min(...firsts),
    Math.max(...firsts) + 1,
    Math.min(...seconds),
    Math.max(...seconds) + 1,
  ];
  return bounds.map((bound, i) => pattern.slice(bound, bounds[i + 1]));
}

const SOURCES = ['shared', 'startRange', 'shared', 'endRange', 'shared'] as const;

/** One pattern for two dates, such as `d.–d. MMMM y`, ready to write and to read. */
export class DateIntervalLayout {
  /** The text between the two ends, if no field stands there. */
  readonly between: string | undefined;
  readonly #sections: Piece[][];
  /** Writes the pattern up to the end's first field, and from there on. */
  readonly #halves: readonly [EverydayDateStyle, EverydayDateStyle];
  #singles: readonly [EverydayDateStyle, EverydayDateStyle] | undefined;
  #sectionStyles: EverydayDateStyle[] | undefined;

  constructor(
    private readonly source: PatternSource,
    pattern: readonly Piece[],
  ) {
    const sections = (this.#sections = cut(pattern));
    this.between = sections[2]!.some(isField)
      ? undefined
      : sections[2]!.map(({ token }) => token.text).join('');
    this.#halves = [source.styleOf(sections.slice(0, 3).flat()), source.styleOf(sections.slice(3).flat())];
  }

  write(start: Date | DateFields, end: Date | DateFields): string {
    return this.#halves[0].write(start) + this.#halves[1].write(end);
  }

  parts(start: Date | DateFields, end: Date | DateFields): IntervalPart[] {
    this.#sectionStyles ??= this.#sections.map((section) => this.source.styleOf(section));
    return this.#sectionStyles.flatMap((style, i) => from(SOURCES[i]!, style.parts(i < 3 ? start : end)));
  }

  /** The styles of each end together with what is shared. */
  singles(): readonly [EverydayDateStyle, EverydayDateStyle] {
    const [before, start, , end, after] = this.#sections;
    const single = (own: Piece[]): EverydayDateStyle => this.source.styleOf([...before!, ...own, ...after!]);
    return (this.#singles ??= [single(start!), single(end!)]);
  }
}
