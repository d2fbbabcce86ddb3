// Writes an example of each phrase, and reads the typed one.
import { dateFormat, moneyFormat } from 'imbue-js';
import type { Format, Locale } from 'imbue-js';
import {
  durationFormat,
  intervalFormat,
  listFormat,
  ordinalFormat,
  relativeTimeFormat,
  wordsFormat,
} from 'imbue-js/phrases';
import { choice } from '../choices.js';
import { claim, declareLocale, importing, literal, showCode } from '../code.js';
import { byId, element, sample, show } from '../view.js';

type AnyFormat = Pick<Format<unknown, never>, 'format' | 'parse' | 'tryParse'>;

interface Phrase {
  /** The source of `create`. */
  readonly source: string;
  readonly create: (loc: Locale) => AnyFormat;
  readonly example: unknown;
}

/** The phrases that are read, by the menu's texts. */
export const PHRASES: Readonly<Record<string, Phrase>> = {
  duration: {
    source: "durationFormat(loc, { style: 'long' })",
    create: (loc) => durationFormat(loc, { style: 'long' }),
    example: { hours: 1, minutes: 30 },
  },
  'relative time': {
    source: 'relativeTimeFormat(loc)',
    create: (loc) => relativeTimeFormat(loc),
    example: { value: -6, unit: 'day' },
  },
  'interval of days': {
    source: "intervalFormat(dateFormat(loc, { dateStyle: 'long' }))",
    create: (loc) => intervalFormat(dateFormat(loc, { dateStyle: 'long' })),
    example: { start: '2031-03-09', end: '2031-03-12' },
  },
  'interval of prices': {
    source: "intervalFormat(moneyFormat(loc, { currency: 'EUR' }))",
    create: (loc) => intervalFormat(moneyFormat(loc, { currency: 'EUR' })),
    example: { start: 10, end: 20 },
  },
  ordinal: { source: 'ordinalFormat(loc)', create: (loc) => ordinalFormat(loc), example: 22 },
  'number in words': { source: 'wordsFormat(loc)', create: (loc) => wordsFormat(loc), example: 4821 },
};

const ITEMS = ['A', 'B', 'C'];

let shown: { phrase: Phrase; name: string; format: AnyFormat } | undefined;

/** Gives the input the example of a newly chosen phrase, or its own value in a newly chosen locale. */
function convert(phrase: Phrase, chosen: Locale): AnyFormat {
  const [before, format] = [shown, phrase.create(chosen)];
  shown = { phrase, name: chosen.name(), format };
  const input = byId('phrase');
  if (!before || (before.phrase === phrase && before.name === shown.name)) return format;
  const result = before.format.tryParse(input.value);
  if (before.phrase !== phrase) input.value = format.format(phrase.example as never);
  else if (result.ok) input.value = format.format(result.value as never);
  return format;
}

/** A text, or why the language has none. */
function written(write: () => string): HTMLElement {
  try {
    return element('dd', element('bdi', write()));
  } catch (error) {
    return Object.assign(element('dd', 'no data in this language'), { title: (error as Error).message });
  }
}

export function showPhrases(chosen: Locale): void {
  const phrase = choice('phrase-kind', PHRASES);
  show('phrase', () => [sample(literal(convert(phrase, chosen).parse(byId('phrase').value)))]);

  const writeList = (): string => listFormat(chosen).format(ITEMS);
  byId('phrases').replaceChildren(
    ...Object.entries(PHRASES).flatMap(([title, { create, example }]) => [
      element('dt', title),
      written(() => create(chosen).format(example as never)),
    ]),
    element('dt', 'list'),
    written(writeList),
  );

  const text = byId('phrase').value;
  const [name, ...inner] = phrase.source.match(/\w+(?=\()/g)!;
  showCode('phrases', [
    importing(['locale', ...inner].join(', ')),
    importing(`${name}, listFormat`, 'imbue-js/phrases'),
    declareLocale(chosen),
    claim(`${phrase.source}.parse(${literal(text)})`, () => phrase.create(chosen).parse(text)),
    claim(`listFormat(loc).format(${literal(ITEMS)})`, writeList),
  ]);
}
