#!/usr/bin/env node
import { isatty } from 'node:tty';
import { cerr, cin, cout } from '../node/standard/standard-streams.js';
import { run } from './program.js';

const args = process.argv.slice(2);
const isOutputTerminal = isatty(1);
// The rows of `csv` on the same terminal are progress enough.
const showsProgress = isatty(2) && !(isOutputTerminal && args[0] === 'csv');
const streams = { input: cin.rdbuf()!, out: cout, err: cerr, descriptors: { input: 0, output: 1 } };
process.exitCode = await run(args, { ...streams, isOutputTerminal, showsProgress });
