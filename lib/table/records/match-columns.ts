import { excerpt } from '../../../facets/support/excerpt.js';
import { listNames } from '../options.js';
import { TableError } from '../table-error.js';
import type { CheckedField } from './fields.js';

/** A name without case, accents and spacing. Other scripts keep their marks, which make other letters there. */
export function keyOf(name: string): string {
  return name
    .normalize('NFKD')
    .toUpperCase()
    .toLowerCase()
    .replace(/[\u0300-\u036f\s_\p{Cf}]/gu, '');
}

/** Gives the test of whether a line has the names of all the fields that are not optional, and of two at least. */
export function headerTest(fields: readonly CheckedField[]): (cells: readonly string[]) => boolean {
  const wanted = fields.flatMap(({ sources, isOptional }) =>
    isOptional ? [] : sources.map((names) => names.map(keyOf)),
  );
  return (cells) =>
    wanted.length > 1 && wanted.every((keys) => cells.some((cell) => keys.includes(keyOf(cell))));
}

/** For each field, the indexes of its columns, with -1 for an optional one that is missing; or else what is wrong. */
export function matchColumns(
  fields: readonly CheckedField[],
  names: readonly (string | null)[],
  line?: number,
): number[][] | TableError {
  const keys = names.map((name) => (name === null ? null : keyOf(name)));
  const matches: number[][] = [];
  for (const { name, sources, isOptional } of fields) {
    const found = sources.map((wanted) =>
      keys.flatMap((key, i) => (wanted.some((each) => keyOf(each) === key) ? [i] : [])),
    );
    const isAbsent = isOptional && found.every((indexes) => indexes.length === 0);
    const wrong = isAbsent ? -1 : found.findIndex((indexes) => indexes.length !== 1);
    if (wrong >= 0) {
      const count = found[wrong]!.length;
      const wanted = sources[wrong]!.map((each) => excerpt(each)).join(' or ');
      const problem = `The table has ${count === 0 ? 'no column' : `${count} columns`} named ${wanted} for the field ${excerpt(name)}`;
      return new TableError('header-mismatch', `${problem}: ${listNames(names)}`, line);
    }
    matches.push(found.map(([index = -1]) => index));
  }
  return matches;
}
