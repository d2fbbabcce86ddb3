// Finds the longest of a set of names in the input, whatever its case.
import { END, peekCodePoint, unitsOf } from '../../cursor.js';
import type { Cursor } from '../../cursor.js';

/** The value of a branch that spells no name, or one that could mean two things. */
export const NO_NAME = -1;

/** What {@link NameTree.match} found. */
export interface NameMatch {
  /** That of the longest whole name, or {@link NO_NAME}. */
  readonly value: number;
  /** Where that name ends. */
  readonly end: number;
  /** How far the input agrees with the start of any name. */
  readonly reach: number;
  /** Whether the input ended where a name could have gone on. */
  readonly isOpen: boolean;
}

/** Gives the form under which a code point is compared, or 0 for one to pass over. */
export type Folding = (codePoint: number) => number;

/** The rank of a branch that spells no name. */
const UNRANKED = 1000;

interface Branch {
  value: number;
  rank: number;
  /** The code points that can follow, and where each leads. Most branches have one, so no map is needed. */
  readonly keys: number[];
  readonly next: Branch[];
}

/** A code point without its case. The Turkish dotted and dotless i are both i. */
export function foldCase(codePoint: number): number {
  if (codePoint < 0x80) return codePoint >= 0x41 && codePoint <= 0x5a ? codePoint + 0x20 : codePoint;
  const upper = String.fromCodePoint(codePoint).toUpperCase();
  return upper.length === unitsOf(codePoint) ? upper.toLowerCase().codePointAt(0)! : codePoint;
}

function branch(): Branch {
  return { value: NO_NAME, rank: UNRANKED, keys: [], next: [] };
}

function follow({ keys, next }: Branch, key: number): Branch | undefined {
  for (let i = 0; i < keys.length; i++) if (keys[i] === key) return next[i];
  return undefined;
}

/** Names and their values, by folded code point. */
export class NameTree {
  readonly #root = branch();
  readonly #fold: Folding;
  readonly #tie: (one: number, other: number) => number;

  /** @param tie The value of a name that has two. By default it means neither. */
  constructor(fold: Folding, tie = (_one: number, _other: number): number => NO_NAME) {
    this.#fold = fold;
    this.#tie = tie;
  }

  /** Adds a spelling. Where two mean different things the lower rank wins. */
  add(name: string, value: number, rank: number): void {
    let place = this.#root;
    for (const character of name) {
      const key = this.#fold(character.codePointAt(0)!);
      if (key === 0) continue;
      if (!place.keys.includes(key)) {
        place.keys.push(key);
        place.next.push(branch());
      }
      place = follow(place, key)!;
    }
    if (place === this.#root || rank > place.rank) return;
    place.value = rank < place.rank || value === place.value ? value : this.#tie(place.value, value);
    place.rank = rank;
  }

  /** Looks at the input from `start` code units on, without consuming it. */
  match(input: Cursor, start: number): NameMatch {
    let value = NO_NAME;
    let end = start;
    let reach = start;
    for (let place = this.#root; place.keys.length > 0;) {
      const code = peekCodePoint(input, reach);
      const key = code === END ? END : this.#fold(code);
      const next = key === 0 && code !== 0 ? place : follow(place, key);
      if (!next) return { value, end, reach, isOpen: code === END };
      place = next;
      reach += unitsOf(code);
      if (place.rank === UNRANKED) continue;
      value = place.value;
      end = reach;
    }
    return { value, end, reach, isOpen: false };
  }
}
