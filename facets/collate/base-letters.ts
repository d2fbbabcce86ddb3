/** CLDR gives this character a greater weight than any other. */
const LAST = '\uffff';
/** Bounds the work for one text. */
const MAX_LETTERS = 64;
/** The Basic Multilingual Plane without Hangul syllables, which sort as their letters; then the emoji. */
const RANGES = [
  [0, 0xac00],
  [0xd7b0, 0xfffe],
  [0x1f000, 0x1fb00],
] as const;

/**
 * Respells a text in a collation's base letters, so that texts which compare equal get one spelling.
 *
 * No normalization could promise that: a collation may equate digits of different scripts, kana,
 * or texts with and without punctuation. So the text is never looked at, only compared, in one binary
 * search for each letter. Equal texts answer every comparison alike.
 */
export class BaseLetters {
  readonly #compare: (a: string, b: string) => number;
  readonly #isNumeric: boolean;
  readonly #alphabet: readonly string[];

  /** @param collator Compares base letters only. */
  constructor(collator: Intl.Collator) {
    this.#compare = collator.compare.bind(collator);
    this.#isNumeric = collator.resolvedOptions().numeric;
    this.#alphabet = alphabetOf(this.#compare);
  }

  /** The text's first base letters, up to one that the alphabet lacks. */
  spell(text: string): string {
    let spelling = '';
    const fits = (letter: string): boolean => this.#compare(spelling + letter, text) <= 0;
    for (let count = 0; count < MAX_LETTERS; count++) {
      let letter = this.#alphabet[lastIndexThat(this.#alphabet.length, (i) => fits(this.#alphabet[i]!))];
      if (letter === undefined) break;
      // In numeric order a whole number is one letter.
      if (this.#isNumeric && letter >= '0' && letter <= '9') {
        letter = String(lastIndexThat(Number.MAX_SAFE_INTEGER, (number) => fits(String(number))));
      }
      spelling += letter;
      if (fits(LAST)) break;
    }
    return spelling;
  }
}

/** One string for each base letter, in order. */
function alphabetOf(compare: (a: string, b: string) => number): string[] {
  const candidates: string[] = [];
  for (const [start, end] of RANGES) {
    for (let code = start; code < end; code++) candidates.push(String.fromCodePoint(code));
  }
  // Some languages count a pair as one letter, like ch in Czech.
  const latin = [...'abcdefghijklmnopqrstuvwxyz'];
  for (const first of latin) candidates.push(...latin.map((second) => first + second));

  const alphabet: string[] = [];
  for (const candidate of candidates.filter((c) => !/[\p{Cn}\p{Co}\p{Cs}]/u.test(c)).sort(compare)) {
    // Leave out what is ignored, and what starts with the letter before it: á and æ after a.
    const previous = alphabet.at(-1);
    if (compare(candidate, previous === undefined ? '' : previous + LAST) > 0) alphabet.push(candidate);
  }
  return alphabet;
}

/** The last index below `count` that passes a test which all lower ones pass too, or -1. */
function lastIndexThat(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
