// The ways that people spell a month, a weekday or a part of the day.
import { fold, isBlank } from '../../facets/support/fold.js';
import { memoize } from '../../facets/support/memoize.js';
import { isBidiMark } from '../../facets/support/text.js';
import { AM, PM } from '../../facets/time/name-sets.js';
import type { NameSet, Spelling } from '../../facets/time/name-sets.js';
import { foldCase, NameTree } from '../../facets/time/name-tree.js';

/** The Arabic yeh, alef maksura and kaf, each before the Persian letter that looks like it. */
const PERSIAN_TWINS = 'يیىیكک';
const SHORTEST_ABBREVIATION = 3;

/** The form under which the everyday API compares a code point, or 0 for one that does not show. */
export function foldLetter(code: number): number {
  if (code < 0x80) return code === 0 ? 0xfffd : isBlank(code) ? 0x20 : foldCase(code);
  if (isBidiMark(code) || (code >= 0x200b && code <= 0x200d)) return 0;
  const twin = code >> 8 === 6 ? PERSIAN_TWINS.indexOf(String.fromCharCode(code)) : -1;
  return twin >= 0 ? PERSIAN_TWINS.charCodeAt(twin | 1) : foldCase(code > 0xffff ? code : fold(code));
}

function variantsOf(name: string): string[] {
  const shortened = [name, name.replace(/[.॰]$/, ''), name.replaceAll('.', '')];
  return shortened
    .flatMap((each) => [each, each.replace(/\s/g, '')])
    .flatMap((each) => [each, each.toUpperCase(), each.normalize('NFD')]);
}

/** As in Greek and French capitals. The marks of other scripts are vowels, and stay. */
function withoutAccents(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();
}

/** Locales disagree on `Sep` and `Sept`, so any start of a word will do if it fits no other. */
function abbreviationsOf(name: string): string[] {
  if (!/^\p{Cased}+$/u.test(name)) return [];
  const letters = [...name];
  return letters.map((_, i) => letters.slice(0, i + 1).join('')).slice(SHORTEST_ABBREVIATION - 1);
}

function buildTree(groups: NameSet['read'], abbreviates: boolean): NameTree {
  const tree = new NameTree(foldLetter);
  const all = groups.flat();
  const respelled = (spell: (name: string) => string[]): Spelling[] =>
    all.flatMap(([name, value]) => spell(name).map((each): Spelling => [each, value]));
  const ranks = [
    ...groups,
    respelled(variantsOf),
    respelled((name) => variantsOf(withoutAccents(name))),
    abbreviates ? respelled((name) => [name, withoutAccents(name)].flatMap(abbreviationsOf)) : [],
  ];
  ranks.forEach((group, rank) => group.forEach(([name, value]) => tree.add(name, value, rank)));
  return tree;
}

/** The spellings of a set of months, weekdays or eras. */
export const wordTreeOf = /* @__PURE__ */ memoize((set: NameSet) => buildTree(set.read, true));

/** The spellings of a locale's parts of the day, and of the English AM and PM. */
export const dayPartTreeOf = /* @__PURE__ */ memoize((set: NameSet) => {
  const english = ['am', 'a.m.', 'a. m.'].flatMap((name): Spelling[] => [
    [name, AM],
    [name.replace('a', 'p'), PM],
  ]);
  return buildTree([...set.read, english], false);
});
