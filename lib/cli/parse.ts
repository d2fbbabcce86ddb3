import type { Command } from 'commander';
import type { DateOptions } from '../everyday/index.js';
import { dateParser } from './dates.js';
import { fromArguments } from './failure.js';
import { localeArgument } from './flags.js';
import type { Kind } from './flags.js';
import type { Io } from './io.js';
import { numberParser } from './numbers.js';
import type { NumericOptions } from './numbers.js';
import { addOptionFlags } from './option-flags.js';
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
  2031-03-09`;

/** `imbue parse` */
export function parseCommand({ out }: Io): Command {
  const command = new ValueCommand('parse')
    .description("Read a locale's text into exact decimals or ISO 8601.")
    .argument('<text...>', 'values as people write them')
    .addHelpText('after', EXAMPLES);
  return addOptionFlags(command).action((texts: string[], { as, locale: name, ...options }: Options) => {
    const locale = localeArgument(name, '--locale');
    const rewrite = fromArguments(() =>
      as === 'date' ? dateParser(locale, options) : numberParser(as, locale, options),
    );
    printEach(texts, rewrite, out);
  });
}
