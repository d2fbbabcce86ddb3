// The ways that people spell a month, a weekday or a part of the day.
import { BoundedCache } from '../../../support/bounded-cache.js';
import { fold, isBlank } from '../../../support/fold.js';
import { memoize } from '../../../support/memoize.js';
import { isBidiMark } from '../../../support/text.js';
import { AM, PM } from '../../pattern/name-sets.js';
import type { NameSet, Spelling } from '../../pattern/name-sets.js';
import { foldCase, NameTree } from '../../pattern/name-tree.js';
import { Field } from '../../pattern/specifiers.js';
import { wordsOf } from './language-words.js';

/** The Arabic yeh, alef maksura and kaf, each before the Persian letter that looks like it. */
const PERSIAN_TWINS = 'يیىیكک';
const SHORTEST_ABBREVIATION = 3;
// prettier-ignore
const ENGLISH_MONTHS = [
  'january', 'february', 'march', 'april', 'may', 'june', 'july', 'august', 'september', 'october', 'november', 'december',
];

/** Changing a letter's case takes several strings. */
const foldings = /* @__PURE__ */ new BoundedCache<number, number>(4096);

/** The form under which the everyday API compares a code point, or 0 for one that does not show. */
export function foldLetter(code: number): number {
  if (code < 0x80) return code === 0 ? 0xfffd : isBlank(code) ? 0x20 : foldCase(code);
  return foldings.get(code, foldBeyondAscii);
}

function foldBeyondAscii(code: number): number {
  if (isBidiMark(code) || (code >= 0x200b && code <= 0x200d)) return 0;
  const twin = code >> 8 === 6 ? PERSIAN_TWINS.indexOf(String.fromCharCode(code)) : -1;
  return twin >= 0 ? PERSIAN_TWINS.charCodeAt(twin | 1) : foldCase(code > 0xffff ? code : fold(code));
}

function variantsOf(name: string): string[] {
  // A month such as 4월 or tháng 4 may be padded as a number is.
  const padded = name.replace(/(?<!\d)\d(?!\d)/, '0$&');
  const shortened = [name, padded, name.replace(/[.॰]$/, ''), name.replaceAll('.', '')];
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

/** Whether a spelling is English for another month than `month`, as `Mar` is in Finnish, where marraskuu is November. */
function isEnglishForAnother(spelling: string, month: number): boolean {
  const start = spelling.toLowerCase().replace(/\.$/, '');
  return ENGLISH_MONTHS.some(
    (name, i) => i + 1 !== month && start.length >= SHORTEST_ABBREVIATION && name.startsWith(start),
  );
}

function buildTree(groups: NameSet['read'], field: Field): NameTree {
  const all = groups.flat();
  const respelled = (spell: (name: string) => string[]): Spelling[] =>
    all.flatMap(([name, value]) => spell(name).map((each): Spelling => [each, value]));
  const isSafe = ([name, value]: Spelling): boolean =>
    field !== Field.month || !isEnglishForAnother(name, value);
  const ranks = [
    ...groups,
    respelled(variantsOf),
    respelled((name) => variantsOf(withoutAccents(name))).filter(isSafe),
    field === Field.dayPart
      ? []
      : respelled((name) => [name, withoutAccents(name)].flatMap(abbreviationsOf)).filter(isSafe),
  ];
  return treeOf(ranks, field);
}

/** Earlier groups win. The date can tell which of several weekdays a name means, so each of those is a bit. */
function treeOf(groups: NameSet['read'], field: Field): NameTree {
  const isWeekday = field === Field.weekday;
  const tree = new NameTree(foldLetter, isWeekday ? (one, other) => one | other : undefined);
  groups.forEach((group, rank) =>
    group.forEach(([name, value]) => tree.add(name, isWeekday ? 1 << value : value, rank)),
  );
  return tree;
}

function englishDayParts(): Spelling[] {
  return ['am', 'a.m.', 'a. m.'].flatMap((name): Spelling[] => [
    [name, AM],
    [name.replace('a', 'p'), PM],
  ]);
}

function otherMonths({ language }: NameSet): Spelling[] {
  return Object.entries(wordsOf(language).months ?? {}).flatMap(([month, names]) =>
    names.split('|').map((name): Spelling => [name, Number(month)]),
  );
}

const treesOf = /* @__PURE__ */ memoize((_: NameSet): { all?: NameTree; exact?: NameTree } => ({}));

/** The spellings of a field's names. A weekday's value has a bit for each day that it could mean. */
export function spellingsOf(set: NameSet, field: Field): NameTree {
  return (treesOf(set).all ??= buildTree(
    [...set.read, field === Field.dayPart ? englishDayParts() : otherMonths(set)],
    field,
  ));
}

/** The same for only the names that the field writes. */
export function exactSpellingsOf(set: NameSet, field: Field): NameTree {
  return (treesOf(set).exact ??= treeOf(set.read.slice(0, 1), field));
}
