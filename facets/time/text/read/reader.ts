import { refuse, refuseUnreadable } from '../../../parse-error.js';
import type { ParseResult, Refusal } from '../../../parse-error.js';
import { foldText } from '../../../support/fold.js';
import { Has } from '../../moment.js';
import type { Moment } from '../../moment.js';
import type { Conflict } from '../../pattern/resolve.js';
import { Field } from '../../pattern/specifiers.js';
import { writeTime } from '../../pattern/write.js';
import type { Zone } from '../../zones/zone.js';
import { namesMonth } from '../layout/edits.js';
import { explain } from './explain.js';
import type { Objection } from './explain.js';
import { fieldsOfMoment } from '../fields.js';
import type { DateFields } from '../fields.js';
import type { Tier } from './grammar/forms.js';
import { grammarOf } from './grammar/grammar.js';
import { judge } from './judge.js';
import { isUsualNumber, POSSIBLE_DIGIT } from './openings.js';
import { STYLES } from '../options.js';
import { plainReaderOf } from './plain-reader.js';
import type { PlainReader } from './plain-reader.js';
import { planOf } from '../layout/plan.js';
import type { Plan } from '../layout/plan.js';
import { DateScanner } from './scan-zones.js';
import { Screen } from './screen.js';
import { FormSearch } from './search.js';
import { applySuffix, suffixStart } from './suffixes.js';
import { usageOf } from '../usage.js';
import { YearRules } from './years.js';
import { ZoneNames } from './zone-names.js';

/** A date, why a text that has a date's form is none, or nothing if it has no such form. */
type Outcome =
  { readonly moment: Moment; readonly objection?: undefined } | { readonly objection: Objection } | undefined;

const ISO_8601 = /^\s*\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.,]*(?:Z|[+-][\d:]+)?)?\s*$/i;

/** Building a screen takes as long as so many refusals without one. */
const REFUSALS_BEFORE_SCREEN = 500;

function differ(one: Moment, other: Moment): boolean {
  return one.has !== other.has || one.seconds() !== other.seconds();
}

/** Reads a text by the first of a plan's forms that fits. */
export class DateReader {
  readonly #tiers: readonly Tier[];
  readonly #years: YearRules;
  readonly #readPlain: PlainReader | undefined;
  readonly #needsDigits: boolean;
  #refusals = 0;
  #screen: Screen | undefined;
  #zoneNames: ZoneNames | undefined;
  /** It is taken while a text is read, so that a hook which reads another gets its own. */
  #idleSearch: FormSearch | undefined;

  /** @param zone The zone whose names are read. */
  constructor(
    private readonly plan: Plan,
    private readonly zone: Zone | undefined,
  ) {
    this.#tiers = grammarOf(plan);
    this.#years = new YearRules(plan);
    this.#needsDigits = plan.pattern.nodes.some(isUsualNumber);
    const { forms, rivals } = this.#tiers[0]!;
    const isPlain = forms[0]?.mayEnd && rivals.length === 0;
    this.#readPlain = isPlain ? plainReaderOf(forms[0]!.parts[0]!, this.#years.window) : undefined;
  }

  /** Reads the whole text. */
  read(text: string): ParseResult<DateFields> {
    const unreadable = refuseUnreadable(text);
    if (unreadable) return unreadable;
    const value = this.#readPlain?.(text);
    const isSure = value && (value.year === undefined || !this.#years.mayDoubt(value.year));
    return isSure ? { ok: true, value } : this.#readFully(text);
  }

  #readFully(text: string): ParseResult<DateFields> {
    const isHopeless = this.#screen?.rulesOut(text) || (this.#needsDigits && !POSSIBLE_DIGIT.test(text));
    if (isHopeless) return this.#refuse(text);
    const search = this.#idleSearch ?? this.#createSearch(false);
    this.#idleSearch = undefined;
    const outcome = this.#outcomeOf(text, search);
    this.#idleSearch = search;
    if (outcome && !outcome.objection) return { ok: true, value: fieldsOfMoment(outcome.moment) };
    if (++this.#refusals === REFUSALS_BEFORE_SCREEN)
      this.#screen = new Screen(
        this.#tiers,
        usageOf(this.plan.layouts.context.language).ordinal !== undefined,
      );
    return this.#refuse(text);
  }

  #refuse(text: string): Refusal {
    return refuse(() => {
      const explaining = this.#createSearch(true);
      const objection = this.#outcomeOf(text, explaining)?.objection;
      return explain(text, this.plan, objection, explaining, (option) => this.#readsWith(text, option));
    });
  }

  #createSearch(explains: boolean): FormSearch {
    const { plan, zone } = this;
    const zoneNames = zone && ((): ZoneNames => (this.#zoneNames ??= new ZoneNames(plan.layouts, zone)));
    return new FormSearch(new DateScanner(plan.layouts, explains, zoneNames), this.#years.window);
  }

  #readsWith(text: string, option: object): boolean {
    const { layouts, options } = this.plan;
    return new DateReader(planOf(layouts.context, { ...options, ...option }), this.zone).read(text).ok;
  }

  #outcomeOf(text: string, search: FormSearch): Outcome {
    for (let i = 0; i < this.#tiers.length; i++) {
      const tier = this.#tiers[i]!;
      // The text has this form, so to go on to another that happens to fit would be a guess.
      if (search.find(text, tier.forms)) return this.#outcomeIn(tier, text, search);
    }
    const start = this.plan.source === 'pattern' && !this.plan.options.accept ? -1 : suffixStart(text);
    if (start < 0) return undefined;
    const head = text.slice(0, start);
    const outcome = this.#outcomeOf(head, search);
    if (!outcome || outcome.objection) return outcome;
    if ((outcome.moment.has & Has.date) !== Has.date) return undefined;
    const conflict = applySuffix(head, text.slice(start), outcome.moment);
    if (conflict?.reason === 'leftover') return undefined;
    return conflict ? { objection: { conflict, index: start, incomplete: false } } : outcome;
  }

  #outcomeIn({ rivals }: Tier, text: string, search: FormSearch): Outcome {
    const resolved = judge(search.scanner, this.#years);
    const { moment, conflict } = resolved;
    if (conflict) return { objection: this.#objectionTo(conflict, search) };
    for (const forms of rivals) {
      if (!search.find(text, forms)) continue;
      const other = judge(search.scanner, this.#years);
      if (other.conflict || !differ(moment, other.moment) || this.#isSettled(text, moment, other.moment))
        continue;
      return { objection: { readings: [moment, other.moment] } };
    }
    return resolved;
  }

  #objectionTo(conflict: Conflict, search: FormSearch): Objection {
    const { reading, explains } = search.scanner;
    const index =
      conflict.field !== Field.none && reading.has(conflict.field) ? reading.positionOf(conflict.field) : 0;
    return { conflict, index, incomplete: explains && (search.incomplete || search.canGoOn()) };
  }

  /** Of two orders, ISO 8601 and a date just as a numeric style writes it have their own. */
  #isSettled(text: string, moment: Moment, other: Moment): boolean {
    if (moment.has !== other.has) return false;
    if (ISO_8601.test(text)) return true;
    const { layouts } = this.plan;
    const numbersIn = (some: string): string =>
      ` ${foldText(some)
        .match(/\p{Nd}+|[./-]/gu)
        ?.join(' ')} `;
    return STYLES.some((style) => {
      const date = this.plan.widened(layouts.date(style));
      return (
        !namesMonth(date) &&
        numbersIn(text).includes(numbersIn(writeTime(layouts.compile(date).nodes, moment)))
      );
    });
  }
}

/** The function that reads a plan's texts. `zone` is the one whose names it reads. */
export function createParser(plan: Plan, zone: Zone | undefined): (text: string) => ParseResult<DateFields> {
  const reader = new DateReader(plan, zone);
  return (text) => reader.read(text);
}
