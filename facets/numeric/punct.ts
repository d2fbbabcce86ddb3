import { Facet } from '../facet.js';
import { requireKnownOptions } from '../support/known-options.js';
import { ASCII_DIGITS } from './digit-set.js';
import type { Grouping } from './grouping.js';
import type { PunctOptions } from './punct-options.js';

/** The names of {@link PunctOptions}, which are those of the members too. */
export const PUNCT_MEMBERS = [
  'decimalPoint',
  'thousandsSep',
  'grouping',
  'minimumGroupingDigits',
  'digits',
  'plusSign',
  'numberingSystem',
] as const;

function requireGrouping(grouping: Grouping): Grouping {
  if (Array.isArray(grouping) && grouping.every(Number.isInteger)) return grouping as Grouping;
  throw new TypeError('grouping must be an array of whole numbers, such as [3]');
}

/** The members that `NumPunct` and `MoneyPunct` have in common. */
export abstract class Punct extends Facet {
  readonly #options: PunctOptions;

  /** @param more The names of a subclass's options. */
  constructor(options: PunctOptions, more: readonly string[]) {
    super();
    requireKnownOptions(options, [...PUNCT_MEMBERS, ...more]);
    this.#options = { ...options, grouping: Object.freeze([...requireGrouping(options.grouping ?? [])]) };
  }

  /** What stands between the whole part and the fraction. */
  decimalPoint(): string {
    return this.doDecimalPoint();
  }
  /** What stands between groups of digits. */
  thousandsSep(): string {
    return this.doThousandsSep();
  }
  /** The sizes of the groups of digits. */
  grouping(): Grouping {
    return requireGrouping(this.doGrouping());
  }
  /** How many digits must stand before a first separator: 2 in Spanish, which writes 1234 but 12.345. */
  minimumGroupingDigits(): number {
    return this.doMinimumGroupingDigits();
  }
  /** The ten digits, from zero to nine. */
  digits(): string {
    return this.doDigits();
  }
  /** The sign of a positive value where one is asked for. */
  plusSign(): string {
    return this.doPlusSign();
  }
  /** CLDR's name for the digits, such as `latn` or `arab`. */
  numberingSystem(): string {
    return this.doNumberingSystem();
  }

  protected doDecimalPoint(): string {
    return this.#options.decimalPoint ?? '.';
  }
  protected doThousandsSep(): string {
    return this.#options.thousandsSep ?? ',';
  }
  protected doGrouping(): Grouping {
    return this.#options.grouping!;
  }
  protected doMinimumGroupingDigits(): number {
    return this.#options.minimumGroupingDigits ?? 1;
  }
  protected doDigits(): string {
    return this.#options.digits ?? ASCII_DIGITS;
  }
  protected doPlusSign(): string {
    return this.#options.plusSign ?? '+';
  }
  protected doNumberingSystem(): string {
    return this.#options.numberingSystem ?? 'latn';
  }
}

/** A facet's answers as options, under those `changes` that are set. */
export function changedAnswers<Name extends string, Options extends object>(
  facet: Record<NoInfer<Name>, () => unknown>,
  members: readonly Name[],
  changes: Options,
): Options {
  const answers = Object.fromEntries(members.map((name) => [name, facet[name]()]));
  for (const name in changes) answers[name] = changes[name] ?? answers[name];
  return answers as Options;
}

/** Whether two lists, such as groupings, hold the same items. */
export function sameItems<T>(a: readonly T[], b: readonly T[] = []): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}
