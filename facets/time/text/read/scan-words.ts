// Reads the words of a date as people write them, and keeps why it could not.
import { END, lookingAt, peekCodePoint, TextCursor, unitsOf } from '../../../cursor.js';
import type { ParseErrorCode } from '../../../parse-error.js';
import { excerpt } from '../../../support/excerpt.js';
import { anyDigitValue, isBlank } from '../../../support/fold.js';
import type { NameSet } from '../../pattern/name-sets.js';
import { NO_NAME } from '../../pattern/name-tree.js';
import type { TimeNode } from '../../pattern/node.js';
import { NO_VALUE, TimeScanner } from '../../pattern/scanner.js';
import { Field, Kind } from '../../pattern/specifiers.js';
import type { Strictness, Alternative } from './grammar/forms.js';
import type { Layouts } from '../layout/layouts.js';
import { exactSpellingsOf, foldLetter, spellingsOf } from './spellings.js';

/** Why a scan failed. */
export interface Problem {
  readonly code: ParseErrorCode;
  readonly reason: string;
  /** Completes "Expected …". */
  readonly expected: string;
  readonly index: number;
  /** How far the text made sense, to choose between the problems of several patterns. */
  readonly reach: number;
  readonly field: Field;
  readonly bounds?: { readonly min?: number; readonly max: number };
  /** Whether the text was likely meant to have the form that failed. */
  readonly isRelevant?: boolean;
}

const DOT = 0x2e;
const COMMA = 0x2c;
const ARABIC_COMMA = 0x60c;

/** A scanner that folds look-alikes, and is used for text after text. */
export class WordScanner extends TimeScanner {
  problem: Problem | undefined = undefined;
  /** Whether the text ended where something more could have stood. */
  cutShort = false;
  /** A number or a name at the end of the text that could go on. */
  openField: Field = Field.none;
  /** Where the field that is being read starts. */
  protected start = 0;
  /** The field that is being read. */
  protected field: Field = Field.none;
  protected strictness: Strictness = 'pattern';
  #exactNames = false;
  declare protected readonly input: TextCursor;

  constructor(
    protected readonly layouts: Layouts,
    /** Whether it keeps its problems. That is slow, so it is done only for an error that someone asks for. */
    readonly explains: boolean,
  ) {
    super(new TextCursor(''), layouts.context.locale);
  }

  /** Reads one pattern of a form. */
  scanAlternative({ nodes, strictness, exactNames = false, implies, guard }: Alternative): boolean {
    this.strictness = strictness;
    this.#exactNames = exactNames;
    const start = this.position;
    if (!this.scan(nodes)) return false;
    if (guard && !guard(this.input.text, start, this.position)) {
      this.position = start;
      return this.refuseFor('leftover', 'the end of the text');
    }
    return !implies || this.store(...implies, start);
  }

  /** Starts at the beginning of a text. */
  restart(text: string): void {
    this.input.text = text;
    this.position = 0;
    this.problem = undefined;
    this.cutShort = false;
    this.openField = Field.none;
    this.scanned.clear();
  }

  /** Whether the month that was read is a name, and not a number. */
  namesMonth(): boolean {
    const { scanned } = this;
    return scanned.has(Field.month) && this.isLetterAt(scanned.positionOf(Field.month));
  }

  /** Whether only blanks are left. */
  finish(): boolean {
    this.skipSpace();
    this.field = Field.none;
    return this.peek() === END || this.refuseFor('leftover', 'the end of the text');
  }

  protected override refuse(expected: string, outOfRange = false): false {
    if (!outOfRange)
      return this.refuseFor(this.field === Field.none ? 'separator' : 'missing-field', expected);
    if (!this.explains) return false;
    this.problem = {
      code: 'out-of-range',
      reason: 'field-range',
      expected,
      index: this.start,
      reach: this.position,
      field: this.field,
    };
    return false;
  }

  /** Refuses what stands at `position`. */
  protected refuseFor(reason: string, expected: string, bounds?: Problem['bounds']): false {
    if (!this.explains) return false;
    const { position, field } = this;
    this.problem = {
      code: 'unexpected-character',
      reason,
      expected,
      index: position,
      reach: position,
      field,
      bounds,
    };
    this.cutShort ||= this.peek() === END;
    return false;
  }

  /** Whether a letter comes next. */
  protected isLetterAhead(): boolean {
    return this.isLetterAt(this.position);
  }

  private isLetterAt(position: number): boolean {
    const code = peekCodePoint(this.input, position);
    if (code < 0x80) return (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a);
    return /\p{L}/u.test(String.fromCodePoint(code));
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
    this.field = Field.none;
    // A style's blank may be followed by a comma, unless what comes next is plain.
    const end = this.position + node.text.length;
    const isPlain =
      lookingAt(this.input, node.text, this.position) &&
      (this.strictness !== 'style' || (this.input.peek(end) >= 0x30 && this.input.peek(end) < 0x80));
    if (!isPlain) return this.#readLoosely(node);
    this.position += node.text.length;
    return true;
  }

  #readLoosely({ text, token, previous, next }: TimeNode): boolean {
    const isStyle = this.strictness === 'style';
    const mayLoseDot =
      token.isEra === true || previous?.kind === Kind.name || (isStyle && (!next || next.kind === Kind.name));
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
      else if (wanted !== DOT || !mayLoseDot)
        return this.explains && this.refuse(excerpt(text.slice(i).trim()));
    }
    return true;
  }

  #skipSeparators(withComma: boolean): void {
    this.skipSpace();
    if (withComma && isComma(foldLetter(this.peek()))) this.position++;
  }

  protected override readName(node: TimeNode): boolean {
    if (node.specifier.field !== Field.weekday || node.kind !== Kind.name) return super.readName(node);
    const start = this.position;
    const days = this.matchName(node.names!, node);
    if (days === NO_NAME) return this.refuse(node.specifier.noun);
    const day = Math.log2(days);
    return Number.isInteger(day)
      ? this.store(Field.weekday, day, start)
      : this.store(Field.weekdays, days, start);
  }

  protected override matchName(names: NameSet, node: TimeNode): number {
    const { field } = node.specifier;
    const tree = this.#exactNames ? exactSpellingsOf(names, field) : spellingsOf(names, field);
    const { text } = this.input;
    const { value, end, isOpen } = tree.match(this.input, this.position);
    if (isOpen) {
      this.cutShort = true;
      this.openField = field;
    }
    // "tháng 13" is not "tháng 1" and a 3.
    if (value === NO_NAME) return NO_NAME;
    const splitsNumber =
      this.isDigit(text.charCodeAt(end), node) && this.isDigit(text.charCodeAt(end - 1), node);
    if (splitsNumber) return NO_NAME;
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
