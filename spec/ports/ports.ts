// A port is NAME.cpp, NAME.ts, and NAME.txt with what the first wrote. Each is given the path of a scratch file.
import { readdirSync } from 'node:fs';

/** The folder of the ports. */
export const FOLDER = import.meta.dirname;

/** Their names. */
export const PORTS = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.cpp'))
  .map((file) => file.replace(/\.cpp$/, ''));
