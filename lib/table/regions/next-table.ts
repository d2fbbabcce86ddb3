// Finds the header of a further table. A wrong one would end a table early, so it takes two points of evidence.
import { roleOfName } from '../columns/names.js';
import { haveSameCase, isHeading } from './header.js';
import type { Line } from './line.js';
import { isValue } from './look.js';
import { fitOf, profileOf } from './profile.js';
import type { Profile } from './profile.js';

/** The table that the lines have belonged to so far. */
export interface TableAbove {
  readonly profile: Profile;
  /** The most cells that its lines use. */
  readonly used: number;
  readonly names: readonly string[] | undefined;
}

/** How many lines after a header show what its rows look like. */
export const LOOK_AHEAD_LINES = 8;
const MAX_TITLES = 3;
const NEEDED_POINTS = 2;
/** The share of the columns of values that the header of a further table must name. */
const NAMED_SHARE = 0.7;

/** The index of the first title above a header. Lines of one cell are titles if a gap or their shortness says so. */
export function firstTitle(lines: readonly Line[], header: number): number {
  let first = header;
  for (let i = header - 1; i >= Math.max(0, header - MAX_TITLES) && lines[i]!.filled === 1; i--) {
    if (lines[i + 1]!.followsGap) break;
    if (lines[i]!.followsGap || lines[i]!.cells.length === 1) first = i;
  }
  return first;
}

/** The lines under a heading, as far as the next one. */
function linesUnder(lines: readonly Line[], index: number): Line[] {
  const next = lines.slice(index + 1, index + 1 + LOOK_AHEAD_LINES);
  const first = next.findIndex((line) => line.hasValue);
  const end = next.findIndex(
    (line, i) => i > Math.max(first, 0) && (line.followsGap || (first >= 0 && !line.hasValue)),
  );
  return end < 0 ? next : next.slice(0, end);
}

/** A table of words alone shows by its gap and its width. One with no rows is wider than the titles above it. */
function opensTableOfWords(line: Line, under: readonly Line[], isApart: boolean, above: TableAbove): boolean {
  if (line.hasValue || line.filled < line.used) return false;
  if (under.length === 0) return above.names === undefined && line.used > above.used;
  return (
    isApart && line.used !== above.used && under.every((each) => each.cells.length === line.cells.length)
  );
}

function differInLooks(one: Profile, other: Profile): boolean {
  return one.columns.some(({ look }, i) => {
    const looks = [look, other.columns[i]?.look ?? 'blank'];
    return looks[0] !== looks[1] && looks.some(isValue) && !looks.includes('blank');
  });
}

/** Whether the line at an index is the header of another table than the one above. */
export function opensTable(lines: readonly Line[], index: number, tableAbove: () => TableAbove): boolean {
  const line = lines[index]!;
  const title = firstTitle(lines, index);
  const isApart = lines[title]!.followsGap;
  if (line.filled < 2 || (!isApart && line.hasValue) || line.hasCaption || line.isRule) return false;
  const under = linesUnder(lines, index);
  const rows = under.filter((each) => each.hasValue);
  if (rows.length === 0 && !isApart && under.length > 0) return false;
  const above = tableAbove();
  if (line.hasNames(above.names)) return false;
  if (rows.length === 0) return opensTableOfWords(line, under, isApart, above);

  const profile = profileOf([line, ...rows]);
  const { names, isSequence } = fitOf(line, profile);
  if (names.length === 0 || !isHeading(line, profile, NAMED_SHARE)) return false;
  const used = Math.max(...rows.map((row) => row.used));
  const isWider = Math.min(used, line.used) > above.used;
  if (!isApart && !isWider && fitOf(line, above.profile).labels.length === 0) return false;
  const sharesName = above.names?.some(
    (name) => name !== '' && line.cells.some((_, i) => line.text(i) === name),
  );
  const evidence = [
    isApart,
    isApart && !isSequence && haveSameCase(line, above.names ?? []),
    title < index,
    sharesName,
    above.names === undefined,
    !isSequence && names.length > 1,
    !isSequence && names.length > 2,
    names.some((name) => roleOfName(name) !== undefined),
    differInLooks(profile, above.profile),
    isWider,
    isWider || Math.max(used, line.used) < above.used,
  ];
  return evidence.filter(Boolean).length >= NEEDED_POINTS;
}
