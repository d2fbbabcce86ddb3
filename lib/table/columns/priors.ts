// What is known before a format is tried: digits of some shapes are seldom the number or the date that they could be.
import { TimePunct } from '../../../facets/time/time-punct.js';
import { orderOfStyle } from '../../everyday/date-candidates.js';
import { countOf, hasDigit } from './column-sample.js';
import type { ColumnSample } from './column-sample.js';
import type { NameRole } from './names.js';
import type { Settings } from './settings.js';
import type { KindTrials } from './trials.js';

/** The points of a kind that reads every cell. */
export const ALL_CELLS = 1000;

/** Each kind's own points. Text reads no cell, and so wins where no other kind reads two thirds. */
export const KIND_PRIORS: Readonly<Record<KindTrials['kind'], number>> = {
  number: 0,
  date: -10,
  time: -20,
  text: 640,
};

/** What a prior may ask of the cells that have digits. */
interface Texts {
  readonly list: readonly string[];
  readonly all: (test: RegExp | ((text: string) => boolean)) => boolean;
  readonly some: (test: RegExp) => boolean;
  /** How many cells there are, or how many match. */
  readonly count: (test?: RegExp) => number;
}

/** Points against some kinds, for columns of one shape. */
export interface Prior {
  /** Ends the sentence "The cells look like". */
  readonly looksLike: string;
  readonly against: readonly KindTrials['kind'][];
  /** Default: all, so that the kind loses to text. */
  readonly points?: number;
  /** A column's name that makes it void. */
  readonly unless?: NameRole;
  readonly holds: (texts: Texts, settings: Settings) => boolean;
}

const VALUES = ['number', 'date', 'time'] as const;
/** Leaves a kind ahead of text, and behind one that reads four fifths of the cells. */
const SECOND_CHOICE = 230;
/** Raises the share that a kind must read from two thirds to four fifths. */
const FOUR_FIFTHS = 140;
const QUANTITY = /^[-+−]\d[\d.,]*$|^\d+[.,]\d+$/;

/** Whether most cells are digits alone, and so many of them match that any quantities among them are strays. */
function areMostly(code: RegExp, { count }: Texts): boolean {
  const codes = count(code);
  return codes > 0 && codes > count(QUANTITY) * 3 && count(/^\d[\d ]*$/) >= count() / 2;
}

function rises(pair: RegExp): (text: string) => boolean {
  return (text) => Number(pair.exec(text)?.[1]) < Number(pair.exec(text)?.[2]);
}

function isFiscalYear(text: string): boolean {
  return /^\d{4}[-/]\d\d$/.test(text) && (Number(text.slice(0, 4)) + 1) % 100 === Number(text.slice(5));
}

// prettier-ignore
const PRIORS: readonly Prior[] = [
  { looksLike: 'dates without marks', against: ['number'], points: SECOND_CHOICE, unless: 'amount', holds: ({ all }) => all(/^\d{8}$/) },
  { looksLike: 'months', against: ['number'], points: SECOND_CHOICE, unless: 'amount', holds: ({ all, count }) => count() > 1 && all(/^(?:0\d|1[0-2])\.(?:19|20)\d\d$/) },
  { looksLike: 'codes', against: ['number'], points: FOUR_FIFTHS, unless: 'amount', holds: ({ some }) => some(/^\d+\p{L}|^\p{L}+\d+$/u) && !some(/\d[.,]\d|\p{Sc}/u) },
  { looksLike: 'codes with leading zeros', against: ['number'], holds: (texts) => areMostly(/^0\d+$/, texts) },
  { looksLike: 'codes with leading zeros', against: ['date', 'time'], unless: 'date', holds: (texts) => areMostly(/^0\d+$/, texts) && !texts.all(/^\d{8}$/) },
  { looksLike: 'codes with leading zeros', against: ['number', 'time'], unless: 'amount', holds: ({ all, some }) => all(/^\d\d\.\d\d(?:\d\d)?$/) && some(/^0[1-9]/) },
  { looksLike: 'codes with a dash', against: ['number'], unless: 'amount', holds: ({ all, some }) => all(/^-\d{2,5}$/) && some(/^-0/) },
  { looksLike: 'long account or order numbers', against: VALUES, holds: (texts) => areMostly(/^(?:\d ?){16,}$/, texts) },
  { looksLike: 'long numbers of one length', against: VALUES, unless: 'amount', holds: ({ all, list }) => all((text) => /^\d{10,}$/.test(text) && text.length === list[0]!.length) },
  { looksLike: 'phone numbers', against: VALUES, unless: 'amount', holds: ({ all }) => all(/^\+(?:(?:\d ?){9,}|\d{1,3}\.\d{7,})$/) },
  { looksLike: 'phone numbers', against: VALUES, unless: 'amount', holds: ({ all, count }) => count() > 2 && all(/^\d{3} \d{3} \d{3}$/) },
  { looksLike: 'addresses or version numbers', against: VALUES, unless: 'amount', holds: ({ all }) => all(/^(?:(?:25[0-5]|2[0-4]\d|[01]?\d?\d)(?:\.(?!$)|$)){4}$/) },
  { looksLike: 'serial numbers', against: ['number'], holds: ({ all, some }) => all(/^[A-Za-z]+[- ]?\d+$/) && (all(/-/) || some(/^.\d|\D0\d/)) },
  { looksLike: 'codes', against: ['number'], holds: ({ all }) => all(/^\d+(?:e\d+)?$/i) && !all(/^\d+$/) },
  { looksLike: 'spans of two years', against: VALUES, holds: ({ all, count }) => count() > 1 && all(isFiscalYear) },
  { looksLike: 'ranges', against: VALUES, unless: 'date', holds: ({ all, count }) => count() > 1 && all(rises(/^(\d\d?)-(\d\d?)$/)) },
  { looksLike: 'fractions', against: VALUES, unless: 'date', holds: ({ all, count }) => count() > 1 && all(rises(/^([1-9]\d?)\/(2|4|8|16|32|64)$/)) },
  { looksLike: 'fractions or references', against: ['date'], unless: 'date', holds: ({ all }) => all(/^(?:\d[-/]\d+|\d+[-/]\d)$/) },
  { looksLike: 'a sort code', against: VALUES, unless: 'date', holds: ({ all, count, list }) => count() > 1 && list.length === 1 && all(/^\d\d-\d\d-\d\d$/) },
  {
    looksLike: 'version numbers', against: ['date', 'time'], unless: 'date',
    holds: ({ all, some }, { locale }) => all(/^\d\d?\.\d\d?\.\d\d?$/) && !some(/\b0\d/) && some(/\b\d\b/) && !/%-[dm]\./.test(locale.use(TimePunct).dateStyle('short')),
  },
  {
    looksLike: 'months with their years', against: ['date'],
    holds: ({ all, some }, { locale, isHint }) => all(/^(?:0?\d|1[0-2])[-/]\d\d?$/) && some(/[-/](?:1[3-9]|[23]\d)$/) && isHint && orderOfStyle(locale, 'short') === 'dmy',
  },
];

/** The priors that hold for a column. A workbook's typed cells need none, unless text cells stand among them. */
export function priorsOf({ cells, typed }: ColumnSample, settings: Settings): Prior[] {
  const written = cells.filter(({ text }) => hasDigit(text));
  if (written.length === 0) return [];
  const counted = [...written, ...typed.map(({ value }) => ({ text: value, count: 1 }))];
  const list = counted.map(({ text }) => text);
  const texts: Texts = {
    list,
    all: (test) => list.every((text) => (test instanceof RegExp ? test.test(text) : test(text))),
    some: (test) => list.some((text) => test.test(text)),
    count: (test) => countOf(test ? counted.filter(({ text }) => test.test(text)) : counted),
  };
  return PRIORS.filter(({ holds }) => holds(texts, settings));
}
