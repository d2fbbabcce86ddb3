import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { convertCommand } from './convert.js';
import { echo, EXIT_FAILURE, EXIT_USAGE, Failure, systemCause } from './failure.js';
import { formatCommand } from './format.js';
import type { Io } from './io.js';
import { parseCommand } from './parse.js';
import { showCommand } from './show.js';

const EXAMPLES = `
Examples:
  $ imbue format -l de-DE 1234.5
  1.234,5
  $ imbue parse -l en-US --as money '$1,234.50'
  1234.50
  $ imbue show fr-CH
  $ printf '3.456,78\\n' | imbue convert --from de-DE --to C
  3456.78

The exit code is 0, 1 for bad data or a failed read or write, and 2 for a wrong
command line.`;

/** Runs the command on the arguments that follow its name, and gives the exit code. */
export function run(args: readonly string[], io: Io): number {
  const exitCode = dispatch(args, io);
  if (io.out.flush().good()) return exitCode;
  io.err.write(`imbue: Cannot write the output: ${systemCause(io.out.cause())}\n`);
  return EXIT_FAILURE;
}

function dispatch(args: readonly string[], io: Io): number {
  try {
    program(io).parse(args, { from: 'user' });
    return 0;
  } catch (error) {
    // Commander has printed its message, or the help that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_USAGE;
    if (!(error instanceof Failure)) throw error;
    io.err.write(`${error.message}\n`);
    return error.exitCode;
  }
}

function program(io: Io): Command {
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
  for (const create of [formatCommand, parseCommand, showCommand, convertCommand])
    root.addCommand(create(io).copyInheritedSettings(root));
  return root;
}
