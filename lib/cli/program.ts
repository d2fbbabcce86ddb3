import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { convertCommand } from './convert/command.js';
import { echo, EXIT_FAILURE, EXIT_USAGE, Failure, systemCause } from './failure.js';
import { formatCommand } from './format.js';
import type { Io } from './io.js';
import { parseCommand } from './parse.js';
import { showCommand } from './show.js';
import { csvCommand, inspectCommand } from './table/commands.js';
import type { Defer } from './table/commands.js';

const EXAMPLES = `
Examples:
  $ imbue format -l de-DE 1234.5
  1.234,5
  $ imbue parse -l en-US --as money '$1,234.50'
  1234.50
  $ imbue show fr-CH
  $ printf '3.456,78\\n' | imbue convert --from de-DE --to C
  3456.78
  $ imbue csv statement.csv --from de-DE > clean.csv

The exit code is 0, 1 for bad data or a failed read or write, and 2 for a wrong
command line.`;

/** Runs the command on the arguments that follow its name, and gives the exit code: later, for a table. */
export function run(args: readonly string[], io: Io): number | Promise<number> {
  let deferred: Promise<number> | undefined;
  try {
    // Commander would chain a promise that an action returned, and leave its rejection unhandled.
    program(io, (work) => void (deferred = work)).parse(args, { from: 'user' });
  } catch (error) {
    return finish(report(error, io), io);
  }
  if (!deferred) return finish(0, io);
  return deferred.catch((error) => report(error, io)).then((exitCode) => finish(exitCode, io));
}

function report(error: unknown, { err }: Io): number {
  // Commander has printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
  if (!(error instanceof Failure)) throw error;
  err.write(`${error.message}\n`);
  return error.exitCode;
}

function finish(exitCode: number, { out, err }: Io): number {
  if (out.flush().good()) return exitCode;
  err.write(`imbue: Cannot write the output: ${systemCause(out.cause())}\n`);
  return EXIT_FAILURE;
}

function program(io: Io, defer: Defer): Command {
  // By the package's own name, which holds wherever the bundler puts this file.
  const { version } = createRequire(import.meta.url)('imbue-js/package.json') as { version: string };
  const root = new Command('imbue')
    .description('Write and read numbers, money and dates in any CLDR locale, exactly.')
    .version(version)
    .addHelpText('after', EXAMPLES)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.out.write(text),
      writeErr: (text) => io.err.write(text),
      outputError: (text, write) => write(text.replace(/^error:/, 'imbue:').replace(/'.*'/s, echo)),
    });
  for (const create of [formatCommand, parseCommand, showCommand, convertCommand, inspectCommand, csvCommand])
    root.addCommand(create(io, defer).copyInheritedSettings(root));
  return root;
}
