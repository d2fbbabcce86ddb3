import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { ROUNDING_MODES } from '../../facets/numeric/digits/round.js';
import type { Locale } from '../../locales/locale.js';
import { locale } from '../../locales/named.js';
import { fromArguments, usageFailure } from './failure.js';

const KINDS = ['number', 'percent', 'money', 'date'] as const;

/** What `--as` takes. */
export type Kind = (typeof KINDS)[number];

/** An option that means something for some kinds of value only. */
export interface Flag {
  readonly syntax: string;
  readonly help: string;
  readonly kinds: readonly Kind[];
  readonly choices?: readonly string[];
  readonly parse?: (text: string) => number;
}

/** CLDR's lengths of a date or time. */
export const STYLES = ['full', 'long', 'medium', 'short'] as const;

const NUMERIC = ['number', 'percent', 'money'] as const;

/** The flags that stand for the everyday options, by the name of the option. */
export const FLAGS = {
  minimumFractionDigits: {
    syntax: '--minimum-fraction-digits <n>',
    help: 'pad to this many decimals',
    kinds: NUMERIC,
    parse: count,
  },
  maximumFractionDigits: {
    syntax: '--maximum-fraction-digits <n>',
    help: "round to this many decimals (default: 3; 0 for a percent; the currency's for money)",
    kinds: NUMERIC,
    parse: count,
  },
  useGrouping: { syntax: '--no-grouping', help: 'write no group separators', kinds: NUMERIC },
  signDisplay: {
    syntax: '--sign-display <when>',
    help: 'when to write a sign',
    kinds: NUMERIC,
    choices: ['auto', 'always', 'exceptZero', 'negative', 'never'],
  },
  roundingMode: {
    syntax: '--rounding-mode <mode>',
    help: 'how to round; halfExpand unless given',
    kinds: NUMERIC,
    choices: ROUNDING_MODES,
  },
  currency: {
    syntax: '--currency <code>',
    help: "an ISO code such as EUR (default: the region's)",
    kinds: ['money'],
  },
  currencyDisplay: {
    syntax: '--currency-display <form>',
    help: 'how the currency is named',
    kinds: ['money'],
    choices: ['symbol', 'narrowSymbol', 'code'],
  },
  currencySign: {
    syntax: '--currency-sign <form>',
    help: 'how a negative amount is written',
    kinds: ['money'],
    choices: ['standard', 'accounting'],
  },
  dateStyle: {
    syntax: '--date-style <style>',
    help: 'the length of the date',
    kinds: ['date'],
    choices: STYLES,
  },
  timeStyle: {
    syntax: '--time-style <style>',
    help: 'the length of the time',
    kinds: ['date'],
    choices: STYLES,
  },
  pattern: { syntax: '--pattern <pattern>', help: 'a strftime pattern such as %d.%m.%Y', kinds: ['date'] },
  timeZone: {
    syntax: '--time-zone <zone>',
    help: 'show the time in a zone such as Europe/Berlin',
    kinds: ['date'],
  },
  twoDigitYearStart: {
    syntax: '--two-digit-year-start <year>',
    help: 'the earliest year that two digits stand for (default: 1969)',
    kinds: ['date'],
    parse: count,
  },
} as const satisfies Record<string, Flag>;

/** What `--maximum-fraction-digits` means to a command that reads. */
export const FINER_MONEY: Flag = {
  syntax: '--maximum-fraction-digits <n>',
  parse: count,
  help: 'accept more decimals than the currency has',
  kinds: ['money'],
};

/** Adds `--as` and the flags that depend on it. One given with another kind is a usage error. */
export function addKindFlags(command: Command, flags: readonly Flag[]): void {
  command.addOption(new Option('--as <kind>', 'what the values are').choices(KINDS).default('number'));
  for (const { syntax, help, kinds, choices, parse } of flags) {
    const list = kinds.join(', ').replace(/, (?=\w+$)/, ' or ');
    const option = new Option(syntax, help).helpGroup(`With --as ${list}:`);
    if (choices) option.choices(choices);
    if (parse) option.argParser(parse);
    command.addOption(option).hook('preAction', () => {
      const isGiven = command.getOptionValueSource(option.attributeName()) === 'cli';
      if (isGiven && !kinds.includes(command.getOptionValue('as') as Kind))
        throw usageFailure(`${option.long} applies only with --as ${list}`);
    });
  }
}

/** Reads the value of a flag that counts something. */
export function count(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Expected a whole number, 0 or more.');
  return Number(text);
}

/** The locale that an argument names, or the user's if it was left out. */
export function localeArgument(name: string | undefined, argument: string): Locale {
  if (name === undefined)
    return fromArguments(() => locale(''), `Give ${argument}, or correct LANG and LC_*`);
  // An unset shell variable must not pass for the user's locale, which may read the same text otherwise.
  if (name === '') throw usageFailure(`${argument}: Expected a name such as de-DE or C, found no text`);
  return fromArguments(() => locale(name), argument);
}
