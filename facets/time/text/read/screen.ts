// The fast path of refusing. A text is numbers and the gaps around them, and so is each form. In that outline,
// which is looser than the scanner, all forms make one small tree, and a text that is not in it has none.
import { foldCase } from '../../pattern/name-tree.js';
import type { TimeNode } from '../../pattern/node.js';
import { isNumeric } from '../../pattern/scanner.js';
import { Field, Kind } from '../../pattern/specifiers.js';
import type { Step, Tier } from './grammar/forms.js';
import { isUsualNumber } from './openings.js';
import { startsWithDigit } from './scan-numbers.js';
import { foldLetter } from './spellings.js';

/** What stands between two numbers: these folded characters, or with `WORDS` anything that has a letter. */
type Gap = string | typeof WORDS;
const WORDS = null;

/** A place in the tree, after a number or at the start. */
class Place {
  readonly edges: { readonly gap: Gap; readonly max: number; readonly to: Place }[] = [];
  /** The gaps with which a text may end. */
  readonly endings: Gap[] = [];
  /** Whether a field follows that is not judged, such as a zone. */
  takesAnything = false;

  after(gap: Gap, max: number): Place {
    const known = this.edges.find((edge) => edge.gap === gap && edge.max === max);
    if (known) return known.to;
    const to = new Place();
    this.edges.push({ gap, max, to });
    return to;
  }
}

/** Beyond ASCII, any character may be a look-alike. Brackets may start a suffix. */
const NOT_JUDGED = /[^ -~]|[([]/;
/** A longer part is not judged: each number may triple its branches, and each node is a call deeper. */
const MAX_NUMBERS = 7;
const MAX_NODES = 40;
const ZERO = 0x30;
const DOT = 0x2e;

function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

/** People add and leave out blanks and commas. Code 0 is what does not show. */
function isOptional(code: number): boolean {
  return code === 0x20 || code === 0x2c || code === 0x60c || code === 0;
}

function gapOf(literal: string): string {
  const codes = [...literal].map((character) => foldLetter(character.codePointAt(0)!));
  return String.fromCodePoint(...codes.filter((code) => !isOptional(code)));
}

function isJudged(node: TimeNode): boolean {
  const { kind, names, specifier, text } = node;
  if (kind === Kind.literal) return !/\p{Nd}/u.test(text);
  if (kind === Kind.name)
    return names!.read.flat().every(([name]) => /\p{L}/u.test(name) && !/\p{Nd}/u.test(name));
  return isUsualNumber(node) && specifier.min >= 0;
}

/** Whether a number's run of digits may go on into a name such as 3月. */
function touchesUnjudged({ kind, next }: TimeNode): boolean {
  return kind === Kind.number && startsWithDigit(next) && !isJudged(next!);
}

/** A few marks that stand among the letters in ASCII count too. */
function hasLetter(text: string, start: number, end: number): boolean {
  for (let i = start; i < end; i++) if (text.charCodeAt(i) >= 0x41) return true;
  return false;
}

/** The text may lack a gap's dots. */
function fits(text: string, start: number, end: number, gap: Gap): boolean {
  if (gap === WORDS) return hasLetter(text, start, end);
  let at = start;
  for (let i = 0; ; i++) {
    while (at < end && isOptional(text.charCodeAt(at))) at++;
    if (i === gap.length) return at === end;
    if (at < end && foldCase(text.charCodeAt(at)) === gap.charCodeAt(i)) at++;
    else if (gap.charCodeAt(i) !== DOT) return false;
  }
}

function leadsOn(text: string, start: number, { edges, endings, takesAnything }: Place): boolean {
  if (takesAnything) return true;
  let gapEnd = start;
  while (gapEnd < text.length && !isDigit(text.charCodeAt(gapEnd))) gapEnd++;
  if (gapEnd === text.length) {
    for (let i = 0; i < endings.length; i++) if (fits(text, start, gapEnd, endings[i] as Gap)) return true;
    return false;
  }
  let end = gapEnd;
  let value = 0;
  while (end < text.length && isDigit(text.charCodeAt(end)))
    value = value * 10 + text.charCodeAt(end++) - ZERO;
  for (let i = 0; i < edges.length; i++) {
    const { gap, max, to } = edges[i]!;
    if (value <= max && fits(text, start, gapEnd, gap) && leadsOn(text, end, to)) return true;
  }
  return false;
}

/** Rules out texts that have none of a plan's forms. */
export class Screen {
  readonly #root = new Place();

  constructor(
    tiers: readonly Tier[],
    /** Whether a day may have an ending, as in 23rd. */
    private readonly hasOrdinals: boolean,
  ) {
    for (const { forms } of tiers) this.#addSteps(forms, this.#root, '');
  }

  /** Whether a text certainly has none of the forms. */
  rulesOut(text: string): boolean {
    return !leadsOn(text, 0, this.#root) && !NOT_JUDGED.test(text);
  }

  #addSteps(steps: readonly Step[], place: Place, gap: Gap): void {
    for (const step of steps) {
      for (const { nodes } of step.parts) {
        if (nodes.length > MAX_NODES || nodes.filter(isNumeric).length > MAX_NUMBERS)
          place.takesAnything = true;
        else this.#addFrom(nodes[0], step, place, gap);
      }
    }
  }

  /** Adds a node and all that may follow it. `gap` is what has gathered since the last number. */
  #addFrom(node: TimeNode | undefined, step: Step, place: Place, gap: Gap): void {
    if (node === undefined) {
      if (step.mayEnd && !place.endings.includes(gap)) place.endings.push(gap);
      this.#addSteps(step.next, place, gap);
    } else if (!isJudged(node) || touchesUnjudged(node)) place.takesAnything = true;
    else if (node.kind === Kind.number) this.#addNumber(node, step, place, gap);
    else if (node.kind === Kind.name || gap === WORDS) this.#addFrom(node.next, step, place, WORDS);
    else this.#addFrom(node.next, step, place, gap + gapOf(node.text));
  }

  #addNumber(
    { specifier: { field, max }, previous, next }: TimeNode,
    step: Step,
    place: Place,
    gap: Gap,
  ): void {
    // Numbers that touch may make one run of digits, and a year of two digits may be written in full.
    if (isNumeric(next)) this.#addFrom(next, step, place, gap);
    const after = place.after(gap, isNumeric(previous) || field === Field.yearOfCentury ? Infinity : max);
    // Seconds may have a fraction.
    if (field === Field.second) after.takesAnything = true;
    this.#addFrom(next, step, after, '');
    if (field === Field.day && this.hasOrdinals) this.#addFrom(next, step, after, WORDS);
  }
}
