import type { Command } from 'commander';
import type { DateOptions } from '../everyday/index.js';
import { dateParser } from './values/dates.js';
import { fromArguments } from './failure.js';
import { localeArgument } from './flags.js';
import type { Kind } from './flags.js';
import type { Io } from './io.js';
import { numberParser } from './values/numbers.js';
import type { NumericOptions } from './values/numbers.js';
import { addOptionFlags } from './option-flags.js';
import { addPhraseFlags, isPhrase, PHRASE_KINDS, printPhrases } from './phrases.js';
import type { Defer } from './table/commands.js';
import { printEach, ValueCommand } from './value-command.js';

interface Options extends NumericOptions, DateOptions {
  readonly as: Kind;
  readonly locale?: string;
}

const EXAMPLES = `
Examples:
  $ imbue parse -l de-DE -1.234,50
  -1234.50
  $ imbue parse -l en-US --as money '($47.10)'
  -47.10
  $ imbue parse -l de-DE --as date '9. März 2031'
  2031-03-09
  $ imbue parse -l de-DE --as date --interval '14.–18. Juni 2031'
  2031-06-14/2031-06-18`;

/** `imbue parse` */
export function parseCommand(io: Io, defer: Defer): Command {
  const command = new ValueCommand('parse')
    .description("Read a locale's text into exact decimals or ISO 8601.")
    .argument('<text...>', 'values as people write them')
    .addHelpText('after', EXAMPLES);
  addPhraseFlags(addOptionFlags(command, PHRASE_KINDS));
  return command.action((texts: string[], given: Options) => {
    if (isPhrase(given)) return defer(printPhrases('parse', texts, given, io));
    const { as, locale: name, ...options } = given;
    const locale = localeArgument(name, '--locale');
    const rewrite = fromArguments(() =>
      as === 'date' ? dateParser(locale, options) : numberParser(as, locale, options),
    );
    printEach(texts, rewrite, io.out);
  });
}
