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
import type { Rejection } from './explain.js';
import { fieldsOfMoment } from '../fields.js';
import type { DateFields } from '../fields.js';
import type { Tier } from './grammar/forms.js';
import { grammarOf, proseGrammarOf } from './grammar/grammar.js';
import { validate } from './validate.js';
import { STYLES } from '../options.js';
import { plainReaderOf } from './plain-reader.js';
import type { PlainReader } from './plain-reader.js';
import { planOf } from '../layout/plan.js';
import type { Plan } from '../layout/plan.js';
import { DateScanner } from './scan-zones.js';
import { FormSearch } from './search.js';
import { applySuffix, suffixStart } from './suffixes.js';
import { YearRules } from './years.js';
import { ZoneNames } from './zone-names.js';

/** The date of a text, or why it is invalid. `undefined` means that no form matches the text. */
type Outcome =
  { readonly moment: Moment; readonly rejection?: undefined } | { readonly rejection: Rejection } | undefined;

const ISO_8601 = /^\s*\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d[\d:.,]*(?:Z|[+-][\d:]+)?)?\s*$/i;

function differ(one: Moment, other: Moment): boolean {
  return one.has !== other.has || one.seconds() !== other.seconds();
}

/** Reads a text by the first of a plan's forms that fits. */
export class DateParser {
  readonly #tiers: readonly Tier[];
  readonly #years: YearRules;
  readonly #readPlain: PlainReader | undefined;
  #proseTiers: readonly Tier[] | undefined;
  #zoneNames: ZoneNames | undefined;
  /** Reused for speed. It is unset while in use, since an override may parse another text in the meantime. */
  #idleSearch: FormSearch | undefined;

  /** @param zone The zone whose names are read. */
  constructor(
    private readonly plan: Plan,
    private readonly zone: Zone | undefined,
  ) {
    this.#tiers = grammarOf(plan);
    this.#years = new YearRules(plan);
    const { forms, rivals } = this.#tiers[0]!;
    const isPlain = forms[0]?.mayEnd && rivals.length === 0;
    this.#readPlain = isPlain ? plainReaderOf(forms[0]!.choice[0]!, this.#years.window) : undefined;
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
    const search = this.#idleSearch ?? this.#createSearch(false);
    this.#idleSearch = undefined;
    const outcome = this.#outcomeOf(text, search);
    this.#idleSearch = search;
    if (outcome && !outcome.rejection) return { ok: true, value: fieldsOfMoment(outcome.moment) };
    return this.#refuse(text);
  }

  #refuse(text: string): Refusal {
    return refuse(() => {
      const explaining = this.#createSearch(true);
      const rejection = this.#outcomeOf(text, explaining)?.rejection;
      return explain(text, this.plan, rejection, explaining, (option) => this.#readsWith(text, option));
    });
  }

  #createSearch(explains: boolean): FormSearch {
    const { plan, zone } = this;
    const zoneNames = zone && ((): ZoneNames => (this.#zoneNames ??= new ZoneNames(plan.layouts, zone)));
    return new FormSearch(new DateScanner(plan.layouts, explains, zoneNames), this.#years.window);
  }

  #readsWith(text: string, option: object): boolean {
    const { layouts, options } = this.plan;
    return new DateParser(planOf(layouts.context, { ...options, ...option }), this.zone).read(text).ok;
  }

  #outcomeOf(text: string, search: FormSearch): Outcome {
    return (
      this.#outcomeAmong(this.#tiers, text, search) ??
      this.#outcomeWithSuffix(text, search) ??
      this.#outcomeAmong((this.#proseTiers ??= proseGrammarOf(this.plan)), text, search)
    );
  }

  #outcomeAmong(tiers: readonly Tier[], text: string, search: FormSearch): Outcome {
    for (let i = 0; i < tiers.length; i++) {
      const tier = tiers[i]!;
      // The text has this form, so to go on to another that happens to fit would be a guess.
      if (search.find(text, tier.forms)) return this.#outcomeIn(tier, text, search);
    }
    return undefined;
  }

  #outcomeWithSuffix(text: string, search: FormSearch): Outcome {
    const start = this.plan.source === 'pattern' && !this.plan.options.accept ? -1 : suffixStart(text);
    if (start < 0) return undefined;
    const head = text.slice(0, start);
    const outcome = this.#outcomeOf(head, search);
    if (!outcome || outcome.rejection) return outcome;
    if ((outcome.moment.has & Has.date) !== Has.date) return undefined;
    const conflict = applySuffix(head, text.slice(start), outcome.moment);
    if (conflict?.reason === 'leftover') return undefined;
    return conflict ? { rejection: { conflict, index: start, incomplete: false } } : outcome;
  }

  #outcomeIn({ rivals }: Tier, text: string, search: FormSearch): Outcome {
    const resolved = validate(search.scanner, this.#years);
    const { moment, conflict } = resolved;
    if (conflict) return { rejection: this.#rejectionFor(conflict, search) };
    for (const forms of rivals) {
      if (!search.find(text, forms)) continue;
      const other = validate(search.scanner, this.#years);
      if (other.conflict || !differ(moment, other.moment) || this.#keepsMeaning(text, moment, other.moment))
        continue;
      return { rejection: { readings: [moment, other.moment] } };
    }
    return resolved;
  }

  #rejectionFor(conflict: Conflict, search: FormSearch): Rejection {
    const { scanned, explains } = search.scanner;
    const index =
      conflict.field !== Field.none && scanned.has(conflict.field) ? scanned.positionOf(conflict.field) : 0;
    return { conflict, index, incomplete: explains && (search.incomplete || search.canGoOn()) };
  }

  /** Where a locale has two orders, ISO 8601 and a date written exactly as a style writes it keep their meaning. */
  #keepsMeaning(text: string, moment: Moment, other: Moment): boolean {
    if (moment.has !== other.has || moment.month === other.month) return false;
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
  const reader = new DateParser(plan, zone);
  return (text) => reader.read(text);
}
