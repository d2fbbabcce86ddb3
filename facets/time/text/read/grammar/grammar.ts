// Which forms a plan reads, and in which order: its own, then the locale's others, then the lenient ones, and
// then all of these again as they stand in running text.
import { memoize } from '../../../../support/memoize.js';
import { Has } from '../../../moment.js';
import { compileTokens } from '../../../pattern/compile.js';
import { spell, tokenize } from '../../../pattern/tokens.js';
import {
  cycleOf,
  namesMonth,
  orderOf,
  withoutFraction,
  withSeparator,
  withShortYear,
} from '../../layout/edits.js';
import type { Tokens } from '../../layout/edits.js';
import { tierOf } from './forms.js';
import type { Choice, Form, Tier } from './forms.js';
import { eraPatterns } from './era-forms.js';
import { ProseForms } from './prose-forms.js';
import { lenientDates, SEPARATORS } from './lenient-forms.js';
import { LocaleForms } from './locale-forms.js';
import { STYLES } from '../../options.js';
import { patternTiers } from './pattern-forms.js';
import type { Plan } from '../../layout/plan.js';
import { standardForms } from './standard-forms.js';

/** What a text must hold, and may hold. */
interface Scope {
  readonly date: boolean;
  readonly time: boolean;
  readonly both: boolean;
}

const SCOPES = {
  date: { date: true, time: false, both: false },
  time: { date: false, time: true, both: false },
  both: { date: false, time: false, both: true },
  any: { date: true, time: true, both: true },
};

class GrammarBuilder {
  readonly #forms: LocaleForms;
  readonly #takesShortYears: boolean;

  constructor(
    private readonly plan: Plan,
    forms: LocaleForms,
  ) {
    this.#forms = forms;
    this.#takesShortYears = plan.options.twoDigitYearStart !== undefined || plan.options.lenient === true;
  }

  /** What the plan's own form holds. */
  get #scope(): Scope {
    const { needs } = this.plan.pattern;
    return SCOPES[!(needs & Has.date) ? 'time' : needs & Has.time ? 'both' : 'date'];
  }

  /** The dates that name an era of another calendar. */
  eraTier(): Tier {
    const { source, options } = this.plan;
    const accept = options.accept ?? (source === 'value' ? 'any' : undefined);
    if (!accept && source === 'components')
      return tierOf([[options.year ? eraPatterns(this.plan, true) : []]]);
    const scope = accept ? SCOPES[accept] : this.#scope;
    const dates = scope.date || scope.both ? eraPatterns(this.plan, false) : [];
    return tierOf(dates.length > 0 ? this.#dated(dates, this.#forms.times(STYLES), scope) : []);
  }

  tiers(): Tier[] {
    const { source, options, layouts } = this.plan;
    const { accept, dateStyle, timeStyle } = options;
    const scope = this.#scope;
    let own: Tier[] = [];
    if (source === 'pattern') own = patternTiers(this.plan);
    if (source === 'components') own = this.#componentTiers(scope);
    if (source === 'styles') {
      const dates = dateStyle
        ? [layouts.dateBeside(dateStyle, timeStyle), layouts.date(dateStyle)].flatMap((date) =>
            this.#forms.spellingsOf(date),
          )
        : [];
      own = this.#styleTiers(dates, timeStyle ? this.#forms.times([timeStyle]) : [], scope);
    }
    if (accept === undefined && source !== 'value') return own;
    const isAccepted = accept === 'any' || scope === SCOPES[accept ?? 'any'];
    const free = this.#freeTiers(SCOPES[accept ?? 'any']);
    // Whatever the locale writes comes before anything lenient.
    return isAccepted ? [...own.slice(0, 1), ...free, ...own.slice(1)] : free;
  }

  #componentTiers(scope: Scope): Tier[] {
    const { tokens, options } = this.plan;
    const spellings = this.#forms
      .clocksOf(withoutFraction(tokens))
      .flatMap((each) => this.#forms.spellingsOf(each));
    const choices = [this.#forms.choice(spellings)];
    if (this.#takesShortYears) choices.push(this.#forms.choice(spellings.map(withShortYear)));
    const tiersOf = (some: readonly Choice[]): Tier[] => some.map((choice) => tierOf([[choice]]));

    const order = orderOf(tokens);
    const hasWholeDate = order.length === 3;
    const hasHour = cycleOf(tokens) !== undefined;
    if (scope.date && hasWholeDate) return [...tiersOf(choices), ...this.#styleTiers([], [], scope)];
    if (hasHour && (scope.time || hasWholeDate))
      return [...tiersOf(choices), ...this.#styleTiers([], this.#forms.times([]), scope)];

    // ISO 8601 has two of the parts of a date.
    const { yearMonth, monthDay } = standardForms();
    if (scope.date && order.length === 2 && order.includes('M'))
      choices.push(order.includes('y') ? yearMonth : monthDay);
    if (options.lenient) choices.push(this.#withAnySeparator(spellings));
    return tiersOf(choices);
  }

  #withAnySeparator(spellings: readonly Tokens[]): Choice {
    const all = spellings.flatMap((tokens) =>
      SEPARATORS.map((separator) => withSeparator(withShortYear(tokens), separator)),
    );
    return this.#forms.choice(all, false);
  }

  /** The forms that have one of some dates, within a scope. */
  #dated(dates: Choice, times: Choice, scope: Scope): Form[] {
    return [
      ...(scope.date ? this.#forms.dateAlone(dates) : []),
      ...(scope.both ? this.#forms.together(dates, times) : []),
    ];
  }

  #standard(times: Choice, scope: Scope): Form[] {
    const { dates, dateTime, internet } = standardForms();
    const both = scope.both ? [dateTime, ...this.#forms.together(dates, times, []), ...internet] : [];
    return [...(scope.date ? [[dates]] : []), ...both, ...(scope.time ? this.#forms.timeAlone(times) : [])];
  }

  #styleTiers(dates: readonly Tokens[], times: Choice, scope: Scope): Tier[] {
    const formsOf = (patterns: readonly Tokens[]): Form[] =>
      this.#dated(this.#forms.choice(patterns), times, scope);
    return [
      tierOf([...formsOf(dates), ...this.#standard(times, scope)]),
      ...(this.#takesShortYears ? [tierOf(formsOf(dates.map(withShortYear)))] : []),
      ...this.#lenientTiers(dates[0] ?? this.plan.tokens, undefined, times, scope),
    ];
  }

  #freeTiers(scope: Scope): Tier[] {
    const { layouts } = this.plan;
    const times = scope.time ? this.#forms.times(STYLES) : [];
    if (!scope.date) return [tierOf(this.#forms.timeAlone(times))];
    const formsOf = (patterns: readonly Tokens[]): Form[] =>
      this.#dated(this.#forms.choice(patterns), times, scope);
    const short = layouts.date('short');
    const numeric = this.#forms.numericDate();
    const hasOtherOrder = !namesMonth(numeric) && orderOf(numeric) !== orderOf(short);
    const styles = STYLES.map((style) => layouts.date(style));
    const dates = [...styles, ...(hasOtherOrder ? [] : [numeric])].flatMap((date) =>
      this.#forms.spellingsOf(date),
    );
    const otherOrder = hasOtherOrder ? formsOf(this.#forms.spellingsOf(numeric)) : [];
    const shortened = dates
      .filter((date) => namesMonth(date) || orderOf(date) === orderOf(short))
      .map(withShortYear);

    // Where times have dots, 13.03.21 is a time and a date, even if the locale writes whole years.
    const dotted = scope.time && /%-?M\.%-?S/.test(spell(layouts.time('medium')));
    const lenientlyDotted = this.plan.options.lenient ? [withSeparator(withShortYear(short), '.')] : [];
    const dateOrTime = dotted ? [[[times]], [[this.#forms.choice([...shortened, ...lenientlyDotted])]]] : [];
    // The ROC year 18 is 1929 in a form with a whole year, and 2029 in one with two digits.
    const twoDigits = layouts.calendar === 'roc' ? formsOf(this.#forms.spellingsOf(short)) : [];
    return [
      tierOf(
        [
          ...formsOf(dates),
          ...this.#standard(times, scope),
          ...otherOrder,
          ...this.#dated(hasOtherOrder ? [] : this.#forms.typedDates(), times, scope),
        ],
        [otherOrder, twoDigits, ...dateOrTime],
      ),
      ...(this.#takesShortYears ? [tierOf(formsOf(shortened))] : []),
      ...this.#lenientTiers(short, hasOtherOrder ? numeric : undefined, times, scope),
    ];
  }

  /** `model` gives the order of numbers, and `other` a second order that the locale has. */
  #lenientTiers(model: Tokens, other: Tokens | undefined, times: Choice, scope: Scope): Tier[] {
    if (!this.plan.options.lenient || !(scope.date || scope.both)) return [];
    const { layouts } = this.plan;
    const order = orderOf(namesMonth(model) ? layouts.date('short') : model);
    const { dates, rivals, named } = lenientDates(order, other && orderOf(other));
    const { english } = standardForms();
    const isGregorian = layouts.conventions.calendar === undefined;
    // Two digits do not show their calendar.
    const inEnglish = (patterns: readonly string[]): Choice =>
      patterns
        .filter((pattern) => pattern.includes('%b'))
        .map((pattern) => tokenize(isGregorian ? pattern : pattern.replace('%y', '%Y')))
        .map((tokens) => ({
          nodes: compileTokens(tokens, english, false).nodes,
          strictness: 'style',
          isOwn: false,
        }));
    const inLocale = (patterns: readonly string[]): Choice =>
      this.#forms.choice(patterns.map(tokenize), false);
    // The short style of another calendar may have an era, or a year of fewer digits.
    const inOwnCount = isGregorian
      ? []
      : this.#withAnySeparator(this.#forms.spellingsOf(layouts.date('short')));
    const formsOf = (choice: Choice): Form[] => this.#dated(choice, times, scope);
    return [
      tierOf(formsOf([...inOwnCount, ...inLocale([...dates, ...named])]), [formsOf(inLocale(rivals))]),
      tierOf(formsOf(inEnglish(named)), [formsOf(inEnglish(rivals))]),
    ];
  }
}

const GRAMMAR_BYTES = 250_000;
const PROSE_GRAMMAR_BYTES = 750_000;

/** The tiers of forms that a plan reads. A later one is tried only if no earlier form fits. */
export const grammarOf = /* @__PURE__ */ memoize(
  (plan: Plan): readonly Tier[] => new GrammarBuilder(plan, new LocaleForms(plan)).tiers(),
  GRAMMAR_BYTES,
);

/** The tiers that come after those. They take words from the runtime, so they are built only for a text that needs them. */
export const proseGrammarOf = /* @__PURE__ */ memoize((plan: Plan): readonly Tier[] => {
  if (plan.source === 'pattern' && !plan.options.accept) return [];
  const builder = new GrammarBuilder(plan, new ProseForms(plan));
  return [...builder.tiers(), builder.eraTier()];
}, PROSE_GRAMMAR_BYTES);
