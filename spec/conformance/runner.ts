import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { localeFromPosix } from 'imbue-js';
import { FORMAT_DISPUTES } from './disputed-format.js';
import { DISPUTES } from './disputed.js';

/** The suites that a folder has vectors for. */
export function suitesIn(folder) {
  return readdirSync(join(folder, 'vectors'))
    .filter((file) => file.endsWith('.jsonl'))
    .map((file) => basename(file, '.jsonl'));
}

/** Runs one suite's vectors through the public API. */
export async function runSuite(folder, suite) {
  const { default: answerTo } = await import(`./suites/${suite}.js`);
  const locales = new Map();
  const posix = (name) => {
    if (!locales.has(name))
      locales.set(name, localeFromPosix(readFileSync(join(folder, 'posix', `${name}.txt`), 'utf8')));
    return locales.get(name);
  };

  const result = { passed: 0, failed: [], disputed: [] };
  const lines = readFileSync(join(folder, 'vectors', `${suite}.jsonl`), 'utf8').split('\n');
  lines.forEach((line, index) => {
    if (line.trim() === '') return;
    const vector = JSON.parse(line);
    let answer;
    try {
      answer = answerTo(vector, posix);
    } catch (error) {
      answer = { threw: String(error) };
    }
    if (isDeepStrictEqual(answer, vector.expect)) return void result.passed++;
    const dispute = [...DISPUTES, ...FORMAT_DISPUTES].find(
      (each) => each.suite === suite && each.applies(vector) && each.accepts(vector, answer),
    );
    const where = `${suite}.jsonl:${index + 1}`;
    if (dispute) result.disputed.push(`${where} contradicts ${dispute.clause}`);
    else result.failed.push(`${where} ${line}\n  got ${JSON.stringify(answer)}`);
  });
  return result;
}
