// Reads the words of a date as people write them, and keeps why it could not.
import { END, lookingAt, TextCursor, unitsOf } from '../../facets/cursor.js';
import type { FacetSource } from '../../facets/facet.js';
import { excerpt } from '../../facets/support/excerpt.js';
import { anyDigitValue, isBlank } from '../../facets/support/fold.js';
import type { NameSet } from '../../facets/time/name-sets.js';
import { NO_NAME } from '../../facets/time/name-tree.js';
import type { TimeNode } from '../../facets/time/pattern.js';
import { NO_VALUE, TimeScanner } from '../../facets/time/scanner.js';
import { Field, Kind } from '../../facets/time/specifiers.js';
import { dayPartTreeOf, foldLetter, wordTreeOf } from './date-names.js';
import type { ParseErrorCode } from './parse-error.js';

/** A caller's pattern has its punctuation; a style may lose commas and a last dot; ISO 8601 has fixed widths. */
export type Manner = 'pattern' | 'style' | 'iso';

/** Why a scan failed. */
export interface Problem {
  readonly code: ParseErrorCode;
  readonly expected: string;
  readonly index: number;
  /** How far the text made sense, to choose between the problems of several patterns. */
  readonly reach: number;
}

const DOT = 0x2e;
const COMMA = 0x2c;
const ARABIC_COMMA = 0x60c;

/** A scanner that folds look-alikes, and is used for text after text. */
export class WordScanner extends TimeScanner {
  manner: Manner = 'pattern';
  problem: Problem | undefined = undefined;
  /** Whether the text ended where something more could have stood. */
  cutShort = false;
  /** A number or a name at the end of the text that could go on. */
  openField: Field = Field.none;
  /** Where the field that is being read starts. */
  protected start = 0;
  declare protected readonly input: TextCursor;

  constructor(locale: FacetSource) {
    super(new TextCursor(''), locale);
  }

  /** Starts at the beginning of a text. */
  restart(text: string): void {
    this.input.text = text;
    this.position = 0;
    this.problem = undefined;
    this.cutShort = false;
    this.openField = Field.none;
    this.reading.clear();
  }

  /** Whether only blanks are left. */
  finish(): boolean {
    this.skipSpace();
    return this.peek() === END || this.refuse('the end of the text');
  }

  protected override refuse(expected: string, outOfRange = false): false {
    const reach = this.position;
    if (outOfRange) this.problem = { code: 'out-of-range', expected, index: this.start, reach };
    else this.problem = { code: 'unexpected-character', expected, index: reach, reach };
    this.cutShort ||= !outOfRange && this.peek() === END;
    return false;
  }

  protected override skipSpace(): void {
    for (
      let code = this.peek();
      code !== END && (isBlank(code) || (code > 0x7f && foldLetter(code) === 0));
    ) {
      this.position++;
      code = this.peek();
    }
  }

  protected override readLiteral(node: TimeNode): boolean {
    if (this.manner === 'style' || !lookingAt(this.input, node.text, this.position))
      return this.#readLoosely(node);
    this.position += node.text.length;
    return true;
  }

  #readLoosely({ text, previous, next }: TimeNode): boolean {
    const isStyle = this.manner === 'style';
    const mayLoseDot = previous?.kind === Kind.name || (isStyle && (!next || next.kind === Kind.name));
    return this.readWords(text, isStyle, mayLoseDot);
  }

  /** Blanks may stand anywhere or nowhere. */
  protected readWords(text: string, ignoresCommas: boolean, mayLoseDot: boolean): boolean {
    for (let i = 0; i < text.length; i += unitsOf(text.codePointAt(i)!)) {
      const wanted = foldLetter(text.codePointAt(i)!);
      if (wanted === 0 || wanted === 0x20 || (ignoresCommas && isComma(wanted))) {
        if (wanted !== 0) this.#skipSeparators(ignoresCommas);
        continue;
      }
      this.skipSpace();
      const code = this.peek();
      if (code !== END && foldLetter(code) === wanted) this.position += unitsOf(code);
      else if (wanted !== DOT || !mayLoseDot) return this.refuse(excerpt(text.slice(i).trim()));
    }
    return true;
  }

  #skipSeparators(withComma: boolean): void {
    this.skipSpace();
    if (withComma && isComma(foldLetter(this.peek()))) this.position++;
  }

  protected override matchName(names: NameSet, node: TimeNode): number {
    const tree = node.specifier.field === Field.dayPart ? dayPartTreeOf(names) : wordTreeOf(names);
    const { text } = this.input;
    const { value, end, isOpen } = tree.match(this.input, this.position);
    if (isOpen) {
      this.cutShort = true;
      this.openField = node.specifier.field;
    }
    // "tháng 13" is not "tháng 1" and a 3.
    const splitsNumber =
      this.isDigit(text.charCodeAt(end - 1), node) && this.isDigit(text.charCodeAt(end), node);
    if (value === NO_NAME || splitsNumber) return NO_NAME;
    this.position = end;
    this.accept('.');
    return value;
  }

  protected isDigit(code: number, node: TimeNode): boolean {
    return super.digitValue(code, node) !== NO_VALUE || (code > 0x7f && anyDigitValue(code) !== NO_VALUE);
  }
}

function isComma(code: number): boolean {
  return code === COMMA || code === ARABIC_COMMA;
}
