// Phrases in `imbue format` and `imbue parse`. The plain side is a decimal, ISO 8601, or a count such as `-3 days`.
import { Option } from 'commander';
import type { Command } from 'commander';
import { isoOfDuration } from '../../facets/phrases/durations/iso.js';
import { durationOfTerms, isoTerms } from '../../facets/phrases/durations/terms.js';
import { valueOrThrow } from '../../facets/parse-error.js';
import { excerpt } from '../../facets/support/excerpt.js';
import { createFormat } from '../../facets/text/format.js';
import type { Part } from '../../facets/text/parts.js';
import { Locale } from '../../locales/locale.js';
import { dateFormat, dateToISO, numberFormat } from '../everyday/index.js';
import type * as Phrases from '../phrases/index.js';
import { fromArguments, usageFailure } from './failure.js';
import { count, KINDS, localeArgument } from './flags.js';
import type { Kind } from './flags.js';
import type { Io } from './io.js';
import { formatOf } from './values/numbers.js';
import { printEach } from './value-command.js';
import type { Rewrite } from './value-command.js';

/** The flags as commander gives them. The library checks the options among them. */
interface Flags {
  readonly as: string;
  readonly locale?: string;
  readonly interval?: boolean;
}

/** Each way between plain text and a locale's. */
type Rewrites = Readonly<Record<'format' | 'parse', Rewrite>>;

/** What `--as` takes beside the kinds of single values. A list is only written. */
export const PHRASE_KINDS = ['duration', 'relative', 'words', 'ordinal', 'list'];

// prettier-ignore
const FLAGS: readonly (readonly [flag: string, kinds: readonly string[], help: string])[] = [
  ['--interval', KINDS, 'each value has two ends, as in 10/20 or 2031-06-14/2031-06-18'],
  ['--style <form>', ['duration', 'relative', 'list'], 'long, short or narrow; for a duration also digital'],
  ['--fractional-digits <n>', ['duration'], 'the decimals of the seconds in the digital style'],
  ['--numeric <form>', ['relative'], 'always, or auto for words such as "yesterday"'],
  ['--type <form>', ['words', 'list'], 'cardinal, ordinal or year; conjunction, disjunction or unit'],
  ['--gender <name>', ['words', 'ordinal'], 'masculine, feminine, neuter or common'],
  ['--case <name>', ['words', 'ordinal'], 'a grammatical case, such as genitive'],
  ['--variant <name>', ['words', 'ordinal'], "another of the language's forms, such as financial"],
];

/** Adds the flags of phrases. One given with another kind is a usage error. */
export function addPhraseFlags(command: Command): Command {
  for (const [flag, kinds, help] of FLAGS) {
    const option = new Option(flag, `with ${kinds.join(', ')}: ${help}`).helpGroup('Phrases:');
    if (flag.endsWith('<n>')) option.argParser(count);
    command.addOption(option).hook('preAction', () => {
      const { as, [option.attributeName()]: value } = command.opts();
      if (value !== undefined && !kinds.includes(as as string)) {
        throw usageFailure(`${option.long} applies only with --as ${kinds.join(', ')}`);
      }
    });
  }
  return command;
}

/** Whether the flags ask for a phrase. */
export function isPhrase({ as, interval }: Flags): boolean {
  return interval === true || PHRASE_KINDS.includes(as);
}

/** Prints a line for each value, or one for a whole list. The data is loaded only now, to keep start-up quick. */
export async function printPhrases(
  way: keyof Rewrites,
  values: readonly string[],
  { as, locale: name, interval: _, ...options }: Flags,
  { out }: Io,
): Promise<number> {
  const phrases = await import('../phrases/index.js');
  const locale = localeArgument(name, '--locale');
  if (as !== 'list') {
    printEach(values, fromArguments(() => rewritesOf(phrases, as, locale, options))[way], out);
  } else if (way === 'format') {
    out.write(`${fromArguments(() => phrases.listFormat(locale, options)).format(values)}\n`);
  } else {
    throw usageFailure('A list is only written, since an item may hold a comma');
  }
  return 0;
}

function rewritesOf(phrases: typeof Phrases, kind: string, locale: Locale, options: object): Rewrites {
  if (kind === 'duration') {
    const { format, parse } = phrases.durationFormat(locale, options);
    return { format: (text) => format(durationOfIso(text)), parse: (text) => isoOfDuration(parse(text)) };
  }
  if (kind === 'relative') {
    const { format, parse } = phrases.relativeTimeFormat(locale, options);
    return { format: (text) => format(timeOfCount(text)), parse: (text) => countOfTime(parse(text)) };
  }
  if (kind === 'words' || kind === 'ordinal') {
    const { format, parseExact } = phrases[`${kind}Format`](locale, options);
    return { format: (text) => format(plainDecimal(text)), parse: parseExact };
  }
  return intervalRewrites(phrases, kind as Kind, locale, options);
}

function intervalRewrites(phrases: typeof Phrases, kind: Kind, locale: Locale, options: object): Rewrites {
  if (kind === 'date') {
    const { format, parse } = phrases.intervalFormat(dateFormat(locale, options));
    return {
      format: (text) => format(endsOf(text, (end) => end)),
      parse: (text) => joinEnds(parse(text), dateToISO),
    };
  }
  const ends = formatOf(kind, locale, options);
  // With every digit, which a double may not hold.
  const exact = { ...ends, ...createFormat<string, string, Part>({ ...ends, tryParse: ends.tryParseExact }) };
  const { format, parse } = phrases.intervalFormat(exact);
  return {
    format: (text) => format(endsOf(text, plainDecimal)),
    parse: (text) => joinEnds(parse(text), String),
  };
}

function plainDecimal(text: string): string {
  return numberFormat(Locale.classic).parseExact(text);
}

function endsOf(text: string, read: Rewrite): Phrases.Interval<string> {
  const [start, end, more] = text.split('/');
  if (end !== undefined && more === undefined) return { start: read(start!), end: read(end) };
  throw new RangeError(`Expected two ends with a "/" between them, not ${excerpt(text)}`);
}

function joinEnds<T>({ start, end }: Phrases.Interval<T>, write: (value: T) => string): string {
  return `${write(start)}/${write(end)}`;
}

function durationOfIso(text: string): Phrases.DurationFields {
  const terms = isoTerms(text);
  if (terms) return valueOrThrow(durationOfTerms(text, terms));
  throw new RangeError(`Expected a duration in ISO 8601, such as PT1H30M, not ${excerpt(text)}`);
}

function timeOfCount(text: string): Phrases.RelativeTime {
  const [, value, unit] = /^([-+]?\d+(?:\.\d+)?) ?([a-z]+)$/.exec(text) ?? [];
  if (unit !== undefined) return { value: Number(value), unit: unit as Phrases.RelativeTimeUnit };
  throw new RangeError(`Expected a number and a unit, such as "-3 days", not ${excerpt(text)}`);
}

function countOfTime({ value, unit }: Phrases.RelativeTime): string {
  return `${Object.is(value, -0) ? '-0' : value} ${unit}${Math.abs(value) === 1 ? '' : 's'}`;
}
