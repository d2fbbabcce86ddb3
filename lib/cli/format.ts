import type { Command } from 'commander';
import type { DateOptions } from '../everyday/index.js';
import { dateFormatter } from './values/dates.js';
import { fromArguments } from './failure.js';
import { localeArgument } from './flags.js';
import type { Kind } from './flags.js';
import type { Io } from './io.js';
import { numberFormatter } from './values/numbers.js';
import type { NumericOptions } from './values/numbers.js';
import { addOptionFlags, optionsOf } from './option-flags.js';
import { addPhraseFlags, isPhrase, PHRASE_KINDS, printPhrases } from './phrases.js';
import type { Defer } from './table/commands.js';
import { printEach, ValueCommand } from './value-command.js';

interface Options extends NumericOptions, DateOptions {
  readonly as: Kind;
  readonly locale?: string;
}

const EXAMPLES = `
Examples:
  $ imbue format -l de-DE -1234.5
  -1.234,5
  $ imbue format -l en-US --as money --currency EUR 1234.5
  €1,234.50
  $ imbue format -l de-DE --as date --date-style long 2031-03-09
  9. März 2031
  $ imbue format -l de-DE --as duration PT1H30M
  1 Std., 30 Min.`;

/** `imbue format` */
export function formatCommand(io: Io, defer: Defer): Command {
  const command = new ValueCommand('format')
    .description('Write numbers, money or dates as a locale does.')
    .argument('<value...>', 'plain decimals such as -1234.5, or ISO 8601 dates and times')
    .addHelpText('after', EXAMPLES);
  addPhraseFlags(addOptionFlags(command, PHRASE_KINDS));
  return command.action((values: string[], given: Options) => {
    if (isPhrase(given)) return defer(printPhrases('format', values, optionsOf(given), io));
    const { as, locale: name, ...flags } = given;
    const options = optionsOf(flags);
    const locale = localeArgument(name, '--locale');
    const rewrite = fromArguments(() =>
      as === 'date' ? dateFormatter(locale, options) : numberFormatter(as, locale, options),
    );
    printEach(values, rewrite, io.out);
  });
}
