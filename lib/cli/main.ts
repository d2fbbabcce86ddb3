#!/usr/bin/env node
import { isatty } from 'node:tty';
import { cerr, cin, cout } from '../node/standard/standard-streams.js';
import { run } from './program.js';

const args = process.argv.slice(2);
// The rows of `csv` on the same terminal are progress enough.
const showsProgress = isatty(2) && !(isatty(1) && args[0] === 'csv');
process.exitCode = await run(args, { input: cin.rdbuf()!, out: cout, err: cerr, showsProgress });
