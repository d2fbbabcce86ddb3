// What a page's module calls, in its own process.
import { writeSync } from 'node:fs';
import { inspect, isDeepStrictEqual } from 'node:util';

const unreached = new Set<number>();

function fail(line: number, problem: string): void {
  writeSync(2, `line ${line}: ${problem}\n`);
  process.exitCode = 1;
}

const show = (value: unknown): string =>
  inspect(value, { depth: 6, breakLength: Infinity }).replace(
    /(?! )[\p{Z}\p{Cf}]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );

/** Deep equality cannot see private fields, so an instance must have `equals` or show its state. */
function agreesInPrivate(actual: unknown, expected: unknown): boolean {
  if (typeof expected !== 'object' || expected === null || actual === expected) return true;
  if ('equals' in expected && typeof expected.equals === 'function') return expected.equals(actual);
  const partsOf = (value: unknown): unknown[] =>
    value instanceof Map || value instanceof Set
      ? [...value]
      : Object.keys(expected).map((key) => (value as Record<string, unknown>)[key]);
  if (/^\w+ \{\}$/.test(inspect(expected))) return false;
  const parts = partsOf(actual);
  return partsOf(expected).every((part, i) => agreesInPrivate(parts[i], part));
}

/** Declares the lines that make claims, each of which must run. */
export function expect(lines: number[]): void {
  for (const line of lines) unreached.add(line);
  process.on('exit', () => unreached.forEach((line) => fail(line, 'never ran')));
}

/** Checks a claim of a value. */
export function equal(line: number, actual: unknown, expected: unknown): void {
  unreached.delete(line);
  if (!isDeepStrictEqual(actual, expected)) fail(line, `got ${show(actual)}, not ${show(expected)}`);
  else if (!agreesInPrivate(actual, expected)) fail(line, 'private state differs, or cannot be compared');
}

/** Checks a claim of an error. */
export function threw(line: number, name: string, error: unknown): void {
  unreached.delete(line);
  if (!(error instanceof Error && error.name === name))
    fail(line, `threw ${error ?? 'nothing'}, not ${name}`);
}
