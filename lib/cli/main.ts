#!/usr/bin/env node
import { cerr, cin, cout } from '../node/standard-streams.js';
import { run } from './program.js';

process.exitCode = run(process.argv.slice(2), { input: cin.rdbuf()!, out: cout, err: cerr });
