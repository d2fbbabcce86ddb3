// The dates and times of a locale as people write them, and the forms that they make together.
import { calendarOf } from '../../../calendars/calendar-of.js';
import type { TimePattern } from '../../../pattern/compile.js';
import { Kind } from '../../../pattern/specifiers.js';
import { literalToken, rowOf, spell, tokenize } from '../../../pattern/tokens.js';
import type { Token } from '../../../pattern/tokens.js';
import type { DateStyle } from '../../../time-data.js';
import {
  cycleOf,
  is12,
  isEra,
  isYear,
  isZone,
  looksLikeIso,
  withCycle,
  without,
} from '../../layout/edits.js';
import type { Tokens } from '../../layout/edits.js';
import type { Choice, Form, Alternative } from './forms.js';
import { STYLES } from '../../options.js';
import type { DateComponents } from '../../options.js';
import { NUMERIC_DATE } from '../../layout/plan.js';
import type { Plan } from '../../layout/plan.js';
import { standardForms } from './standard-forms.js';
import { wordsOf } from '../language-words.js';

/** Times that have one meaning in any language. */
const COMMON_TIMES = ['%I:%M:%S %p', '%I:%M %p', '%I %p', '%Hh%M'];

/** Those that are also read on the locale's 12-hour clock, even where it prefers 24. */
const CLOCKS: readonly DateComponents[] = [
  { hour: 'numeric', minute: 'numeric', second: 'numeric' },
  { hour: 'numeric', minute: 'numeric' },
];

/** Whether a name touches the letters after it, as in the Basque `%bren`. */
export function hasTouchingName(tokens: Tokens): boolean {
  const isName = (token: Token): boolean => rowOf(token)?.kind === Kind.name;
  return tokens.some(
    (token, i) => i > 0 && isName(tokens[i - 1]!) && (isName(token) || /^\p{L}/u.test(token.text)),
  );
}

/** Equal for patterns that read the same texts: padding and commas make no difference. */
function matchKey(tokens: Tokens): string {
  return spell(tokens)
    .replace(/%-(?=[dmHI])/g, '%')
    .replace(/[,\s]+/g, ' ');
}

/** Gathers the patterns that one plan reads. */
export class LocaleForms {
  readonly #literals = new Map<string, Choice>();

  constructor(readonly plan: Plan) {}

  /** Compiles each of some patterns once. */
  choice(
    patterns: readonly Tokens[],
    isOwn = true,
    compile = (tokens: Tokens): TimePattern => this.plan.layouts.compile(tokens),
  ): Choice {
    const keys = patterns.map(matchKey);
    return patterns
      .filter((_, i) => keys.indexOf(keys[i]!) === i)
      .flatMap((tokens): Alternative[] => {
        const alternative: Alternative = {
          nodes: compile(tokens).nodes,
          strictness: 'style',
          isOwn,
        };
        return hasTouchingName(tokens) ? [alternative, { ...alternative, exactNames: true }] : [alternative];
      });
  }

  /** A date as it is written, and as people shorten or lengthen it. */
  spellingsOf(date: Tokens): Tokens[] {
    const { calendar, punct } = this.plan.layouts;
    const spellings = [this.plan.widened(date), date];
    // What follows the year, such as the Russian "г.", is often left out.
    const [year, last] = date.slice(-2);
    if (last && last.letter === undefined && isYear(year!) && !isEra(last)) spellings.push(date.slice(0, -1));
    if (calendar === 'buddhist' && !date.some(isEra) && punct.eras().length === 1) {
      const era = literalToken(` ${punct.eras()[0]!.name} `);
      spellings.push(
        date.flatMap((token, i) =>
          token.letter === 'Y' && date[i - 1]?.text === ' ' ? [era, token] : token,
        ),
      );
    }
    // The present era may be left out, unless the date would then look like ISO 8601.
    const { usualEra } = calendarOf(calendar);
    const isImplied =
      date.some((token) => token.isEra) ||
      (usualEra !== undefined && this.plan.layouts.conventions.calendar !== undefined);
    const bare = without(date, isEra);
    if (isImplied && !looksLikeIso(bare)) spellings.push(bare);
    return spellings;
  }

  /** A pattern on its own clock, and under `hour12` on the one that runtimes before ES2024 take for that. */
  clocksOf(tokens: Tokens): Tokens[] {
    const cycle = cycleOf(tokens);
    if (cycle === undefined || this.plan.options.hour12 === undefined) return [tokens];
    return [tokens, withCycle(tokens, is12(cycle) ? (cycle === 'h11' ? 'h12' : 'h11') : 'h24')];
  }

  /** The date that `toLocaleDateString` writes. */
  numericDate(): Tokens {
    const { layouts } = this.plan;
    const date = layouts.components(NUMERIC_DATE);
    // ISO 8601 is Gregorian in every locale.
    return layouts.conventions.calendar && looksLikeIso(date) && !date.some(isEra)
      ? layouts.date('short')
      : date;
  }

  /** Dates as people type them, beyond the styles: with a weekday before the numbers, or with the language's own words. */
  typedDates(): Choice {
    const { layouts } = this.plan;
    if (layouts.calendar !== layouts.punct.calendar().id) return [];
    const withWeekday = [...tokenize('%a, '), ...layouts.date('short')];
    return this.choice(
      [withWeekday, ...(wordsOf(layouts.context.language).dates ?? []).map(tokenize)],
      false,
    );
  }

  /** The times of some styles, those that people type, and those of ISO 8601. */
  times(styles: readonly DateStyle[]): Choice {
    const { layouts } = this.plan;
    const own = styles.flatMap((style) => this.clocksOf(layouts.time(style)));
    const zoneless = styles
      .filter((style) => style === 'short' || style === 'medium')
      .map((style) => without(layouts.time(style), isZone));
    const hourAlone = layouts.components({ hour: 'numeric' });
    const typed = [
      layouts.components({ hour: 'numeric', minute: 'numeric', second: 'numeric' }),
      ...[...COMMON_TIMES, ...(wordsOf(layouts.context.language).times ?? [])].map(tokenize),
      layouts.components({ hour: 'numeric', minute: 'numeric', timeZoneName: 'short' }),
      ...CLOCKS.flatMap((clock) => [
        layouts.components(clock, 'h12'),
        layouts.components(clock, layouts.twelveHours),
      ]),
      ...(this.plan.options.lenient && this.plan.options.accept === 'time' ? [tokenize('%H.%M')] : []),
      // A bare number is no time.
      ...(hourAlone.length > 1 ? [hourAlone] : []),
    ];
    const known = new Set([...own, ...zoneless].map(matchKey));
    const others = typed.filter((tokens) => !known.has(matchKey(tokens)));
    return [...this.choice([...own, ...zoneless]), ...this.choice(others, false), ...standardForms().times];
  }

  /** The forms of a text that is only a date. */
  dateAlone(dates: Choice): Form[] {
    return [[dates]];
  }

  /** The forms of a text that is only a time. */
  timeAlone(times: Choice): Form[] {
    return [[times]];
  }

  /** A date and a time, joined in the way of any style, or by a blank. */
  together(dates: Choice, times: Choice, styles: readonly DateStyle[] = STYLES): Form[] {
    const joins = [...styles.map((style) => this.plan.layouts.join(style)), tokenize('%x %X')];
    return joins.map((join) =>
      join.map((token) => (token.text === '%x' ? dates : token.text === '%X' ? times : this.#literal(token))),
    );
  }

  #literal(token: Token): Choice {
    const key = matchKey([token]);
    if (!this.#literals.has(key)) this.#literals.set(key, this.choice([[token]]));
    return this.#literals.get(key)!;
  }
}
