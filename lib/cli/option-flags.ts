// The flags that stand for the everyday options. Each is its option's name in kebab-case.
import { Option } from 'commander';
import type { Command } from 'commander';
import { ROUNDING_MODES } from '../../facets/numeric/digits/round.js';
import { usageFailure } from './failure.js';
import { flagOf } from './flag-names.js';
import { count, KINDS, STYLES } from './flags.js';
import type { Kind } from './flags.js';

type Subcommand = 'format' | 'parse' | 'convert';

/** What a flag takes: nothing, one of some words, or a named value, which may need reading. */
type Value = null | readonly string[] | string | { name: string; parse: (text: string) => unknown };
type Flag = readonly [option: string, value: Value, help: string];

/** Flags that the same subcommands take for the same kinds of value. */
interface FlagGroup {
  readonly commands: readonly Subcommand[];
  readonly kinds: readonly Kind[];
  readonly flags: readonly Flag[];
}

const ALL = ['format', 'parse', 'convert'] as const;
const READERS = ['parse', 'convert'] as const;
const WRITERS = ['format', 'convert'] as const;
const NUMERIC = ['number', 'percent', 'money'] as const;

const COUNT = { name: 'n', parse: count };
const DIGITS = ['numeric', '2-digit'];
const NAMES = ['long', 'short', 'narrow'];
const ZONE_NAMES = ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'];
const CURRENCY_DIGITS = {
  name: 'cldr|iso|n',
  parse: (text: string) => (/^\d/.test(text) ? count(text) : text),
};

// prettier-ignore
const GROUPS: readonly FlagGroup[] = [
  { commands: ALL, kinds: KINDS, flags: [
    ['numberingSystem', 'name', "the digits, such as latn or arab (default: the locale's)"],
  ] },
  { commands: READERS, kinds: KINDS, flags: [
    ['lenient', null, 'also read foreign marks and separators, where the text has one reading'],
  ] },
  { commands: ['format'], kinds: NUMERIC, flags: [
    ['minimumIntegerDigits', COUNT, 'pad with zeros in front'],
    ['minimumFractionDigits', COUNT, 'pad to this many decimals'],
    ['maximumFractionDigits', COUNT, "round to this many decimals (default: 3; 0 for a percent; the currency's for money)"],
    ['minimumSignificantDigits', COUNT, 'pad to this many significant digits'],
    ['maximumSignificantDigits', COUNT, 'round to this many significant digits'],
    ['roundingPriority', ['auto', 'morePrecision', 'lessPrecision'], 'whether decimals or significant digits win'],
    ['roundingIncrement', COUNT, 'round to a multiple of this many units of the last decimal'],
    ['roundingMode', ROUNDING_MODES, 'how to round; halfExpand unless given'],
    ['trailingZeroDisplay', ['auto', 'stripIfInteger'], 'whether a whole number keeps its zero decimals'],
  ] },
  { commands: WRITERS, kinds: NUMERIC, flags: [
    ['useGrouping', ['auto', 'always', 'min2'], 'when to write group separators'],
    ['noGrouping', null, 'write no group separators'],
    ['signDisplay', ['auto', 'always', 'exceptZero', 'negative', 'never'], 'when to write a sign'],
  ] },
  { commands: ALL, kinds: NUMERIC, flags: [
    ['notation', ['standard', 'scientific', 'engineering', 'compact'], 'such as 4.8E6 or 4.8M'],
    ['compactDisplay', ['short', 'long'], '4.8M or 4.8 million'],
  ] },
  { commands: ALL, kinds: ['number'], flags: [
    ['unit', 'unit', 'such as kilogram or mile-per-hour'],
    ['unitDisplay', NAMES, 'how the unit is named'],
  ] },
  { commands: ALL, kinds: ['money'], flags: [
    ['currency', 'code', "an ISO code such as EUR (default: the region's)"],
    ['currencyDisplay', ['symbol', 'narrowSymbol', 'code', 'name', 'never'], 'how the currency is named'],
    ['currencyDigits', CURRENCY_DIGITS, "how many decimals the currency has (default: CLDR's)"],
  ] },
  { commands: WRITERS, kinds: ['money'], flags: [
    ['currencySign', ['standard', 'accounting'], 'how a negative amount is written'],
  ] },
  { commands: READERS, kinds: ['money'], flags: [
    ['maximumFractionDigits', COUNT, 'accept more decimals than the currency has'],
  ] },
  { commands: ['format', 'parse'], kinds: ['date'], flags: [
    ['pattern', 'pattern', 'a strftime pattern such as %d.%m.%Y'],
  ] },
  { commands: ['convert'], kinds: ['date'], flags: [
    ['fromPattern', 'pattern', 'the strftime pattern of the input'],
    ['toPattern', 'pattern', 'the strftime pattern of the output'],
    ['fromCalendar', 'name', 'the calendar of the input'],
    ['fromTimeZone', 'zone', 'the zone whose names, such as PDT, the input has'],
  ] },
  { commands: ALL, kinds: ['date'], flags: [
    ['dateStyle', STYLES, 'the length of the date'],
    ['timeStyle', STYLES, 'the length of the time'],
    ['fullYear', null, 'whole years, even in the short style'],
    ['weekday', NAMES, 'the day of the week'],
    ['era', NAMES, 'such as AD'],
    ['year', DIGITS, 'the year'],
    ['month', [...DIGITS, ...NAMES], 'the month'],
    ['day', DIGITS, 'the day of the month'],
    ['dayPeriod', NAMES, 'such as "in the morning"'],
    ['hour', DIGITS, 'the hour'],
    ['minute', DIGITS, 'the minute'],
    ['second', DIGITS, 'the second'],
    ['fractionalSecondDigits', COUNT, 'the decimals of the second'],
    ['hour12', null, 'a 12-hour clock'],
    ['noHour12', null, 'a 24-hour clock'],
    ['hourCycle', ['h11', 'h12', 'h23', 'h24'], 'how the hours are counted'],
    ['timeZone', 'zone', 'such as Europe/Berlin: the zone to show a time in, or whose names are read'],
    ['timeZoneName', ZONE_NAMES, 'how the zone is named'],
    ['calendar', 'name', "such as gregory, buddhist or japanese (default: the locale's)"],
  ] },
  { commands: READERS, kinds: ['date'], flags: [
    ['accept', ['date', 'time', 'any'], "read any of the locale's dates, any of its times, or both"],
    ['twoDigitYearStart', { ...COUNT, name: 'year' }, 'the earliest year that two digits stand for (default: 1969)'],
  ] },
];

/** Adds `--as` and the flags that depend on it. One given with another kind is a usage error. */
export function addOptionFlags(command: Command, otherKinds: readonly string[] = []): Command {
  command.addOption(
    new Option('--as <kind>', 'what the values are').choices([...KINDS, ...otherKinds]).default('number'),
  );
  for (const { commands, kinds, flags } of GROUPS) {
    if (!commands.includes(command.name() as Subcommand)) continue;
    const list = kinds.join(', ').replace(/, (?=\w+$)/, ' or ');
    for (const option of flags.map(optionOf)) {
      if (kinds !== KINDS) option.helpGroup(`With --as ${list}:`);
      command.addOption(option).hook('preAction', () => {
        const isGiven = command.getOptionValueSource(option.attributeName()) === 'cli';
        if (isGiven && !kinds.includes(command.getOptionValue('as') as Kind))
          throw usageFailure(`${option.long} applies only with --as ${list}`);
      });
    }
  }
  return command;
}

/** The library's options for the flags that were given. Only `--no-grouping` has a name of its own. */
export function optionsOf<T extends object>({
  grouping,
  ...options
}: T & { grouping?: boolean }): Omit<T, 'grouping'> {
  if (grouping !== false) return options;
  if ('useGrouping' in options) throw usageFailure('Give --use-grouping or --no-grouping, not both');
  return { ...options, useGrouping: false };
}

function optionOf([name, value, help]: Flag): Option {
  const flag = flagOf(name);
  if (value === null) return new Option(flag, help);
  if (typeof value === 'string') return new Option(`${flag} <${value}>`, help);
  if ('parse' in value) return new Option(`${flag} <${value.name}>`, help).argParser(value.parse);
  return new Option(`${flag} <form>`, help).choices(value);
}
