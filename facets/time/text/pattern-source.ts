// An interval of dates has patterns of its own. It reaches the engine through its date format, and not by
// importing it, so that a program with only intervals of numbers bundles no dates.
import type { LocaleContext } from '../../locale-context.js';
import type { ParseResult } from '../../parse-error.js';
import type { Token } from '../pattern/tokens.js';
import { EverydayDateStyle } from './everyday-style.js';
import type { DateFields } from './fields.js';
import { cycleOf, withCycle } from './layout/edits.js';
import type { Tokens } from './layout/edits.js';
import { planOf } from './layout/plan.js';
import type { PlanOptions } from './layout/plan.js';
import type { DateComponents, DateOptions } from './options.js';
import { typeOf } from './parts.js';
import type { DatePart } from './parts.js';
import { createParser } from './read/parser.js';
import { formOf } from './resolved-options.js';

/** A field or a run of text in a pattern. */
export interface Piece {
  readonly token: Token;
  readonly type: DatePart['type'];
  /** The value of the component that asks for a field, such as `2-digit`. */
  readonly form: string;
}

/** Makes and uses other patterns in the locale, calendar, zone and clock of one date format. */
export interface PatternSource {
  /** The format's own style. */
  readonly style: EverydayDateStyle;
  /** The format's own pattern, unless that is the caller's or an override's. */
  readonly pieces: readonly Piece[];
  /** Whether the format has no options for its form, and so writes all the fields that it is given. */
  readonly writesAllFields: boolean;
  /** What the format takes, as `TimeText` takes it. */
  readonly plain: (value: unknown) => Date | DateFields;
  ofLdml(pattern: string): Piece[];
  ofComponents(components: DateComponents): Piece[];
  styleOf(pieces: readonly Piece[]): EverydayDateStyle;
  /** Reads through the locale's `TimeText`. */
  read(text: string, style: EverydayDateStyle): ParseResult<DateFields>;
}

/** The source for a format with checked options. */
export function patternSource(
  context: LocaleContext,
  options: DateOptions,
  plain: PatternSource['plain'],
): PatternSource {
  const plan = planOf(context, options);
  const { layouts } = plan;
  const cycle = cycleOf(plan.tokens);
  const { dateStyle = plan.source === 'value' ? 'medium' : undefined, timeStyle, ...others } = options;
  const isCallers =
    plan.source === 'pattern' ||
    (dateStyle && !layouts.isCldrs('date', dateStyle)) ||
    (timeStyle && !layouts.isCldrs('time', timeStyle));
  const piecesOf = (tokens: Tokens): Piece[] =>
    tokens.map((token) => {
      const node = layouts.compile([token]).nodes[0];
      return { token, type: node ? typeOf(node) : 'literal', form: node ? formOf(node) : '' };
    });
  return {
    style: new EverydayDateStyle(context, options),
    pieces: isCallers ? [] : piecesOf(plan.widened(plan.tokens)),
    writesAllFields: plan.source === 'value',
    plain,
    ofLdml: (pattern) => piecesOf(withCycle(layouts.inCalendar(pattern), cycle ?? 'h23')),
    ofComponents: (components) => piecesOf(layouts.components(components, cycle)),
    styleOf(pieces) {
      const changed: PlanOptions = { ...others, tokens: pieces.map(({ token }) => token) };
      return new EverydayDateStyle(context, changed, createParser);
    },
    read: (text, style) => layouts.facet.parse(text, style),
  };
}
