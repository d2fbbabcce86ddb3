import type { ParseResult, Refusal } from '../../facets/parse-error.js';
import { isNoBreakSpace } from './blanks.js';
import type { Blanks } from './blanks.js';
import type { Literal } from './literal.js';
import { skipFill } from './padding.js';
import type { Field, ResolvedPattern } from './pattern.js';
import { furthest, mismatch } from './refusals.js';

/** Where a field stands in the text. */
interface Span {
  /** After the leading blanks. */
  readonly afterBlanks: number;
  /** After the leading fill too, and a space that stands for a plus. */
  readonly start: number;
  /** Where its width ends. A value may overflow it. */
  readonly columnEnd: number;
}

/** What the methods give, in place of an index, where the text does not match. */
const NO_MATCH = -1;

/** How often a format's value may hold the literal after it, as a date holds `-`. */
const MAX_HELD_LITERALS = 4;

/** Matches one text against a pattern, from left to right. */
export class Matcher {
  readonly #text: string;
  readonly #pattern: ResolvedPattern;
  readonly #blanks: Blanks;
  readonly #values: unknown[] = [];
  readonly #refusals: Refusal[] = [];
  /** Where the value that was read last ends. */
  #valueEnd = 0;
  /** Where the literal that was matched last ends, if its last run of blanks is no longer than in the pattern. */
  #literalEnd = 0;
  /** The fields and indexes from which the rest is known not to match, which keeps backtracking linear. */
  #failed: Set<string> | undefined;

  constructor(text: string, pattern: ResolvedPattern) {
    this.#text = text;
    this.#pattern = pattern;
    this.#blanks = pattern.blanks;
  }

  match(): ParseResult<unknown[]> {
    const { head, fields } = this.#pattern;
    const index = this.#matchLiteral(head, 0, fields.length === 0);
    return index >= 0 && this.#matchFields(0, index)
      ? { ok: true, value: this.#values }
      : furthest(this.#refusals);
  }

  /** Matches the fields from number `first` on. */
  #matchFields(first: number, index: number): boolean {
    const { fields } = this.#pattern;
    for (let i = first; i < fields.length && index >= 0; i++) {
      const field = fields[i]!;
      const span = this.#spanOf(field, index);
      if (field.reader.kind === 'format' && !field.isFixed) return this.#matchFormat(i, span);
      index = field.reader.kind === 'word' ? this.#matchWord(field, span) : this.#matchValue(field, span);
    }
    return index >= 0;
  }

  #spanOf({ reader, padding, isFixed }: Field, index: number): Span {
    const text = this.#text;
    // The blanks of the literal before it have taken the field's own as well.
    const columnStart = padding.leading === ' ' ? this.#literalEnd : index;
    const columnEnd = padding.width > 0 ? Math.max(padding.columnEnd(text, columnStart), index) : index;
    const limit = isFixed ? columnEnd : text.length;
    const afterBlanks = reader.kind === 'char' ? index : this.#blanks.skip(text, index, limit);
    const afterFill = skipFill(text, afterBlanks, padding.leading, limit);
    const start = reader.spec.sign === ' ' ? this.#blanks.skip(text, afterFill, limit) : afterFill;
    return { afterBlanks, start, columnEnd };
  }

  /** A word has no end of its own, so it never holds the literal after it. */
  #matchWord(field: Field, span: Span): number {
    const { start, columnEnd } = span;
    if (field.isFixed) return this.#matchUpTo(field, span, columnEnd, field.reader.readColumn);
    const stop = field.after.find(this.#text, start, this.#blanks, 'strict');
    if (columnEnd > start && columnEnd <= (stop ?? Infinity) && this.#endsColumn(field, columnEnd)) {
      return this.#matchUpTo(field, span, columnEnd, field.reader.readColumn);
    }
    const end = stop === undefined ? NO_MATCH : this.#matchUpTo(field, span, stop);
    if (end >= 0) return end;
    const looseStop = field.after.find(this.#text, start, this.#blanks, 'loose');
    return this.#matchUpTo(field, span, looseStop ?? this.#text.length);
  }

  #endsColumn({ after, isLast }: Field, columnEnd: number): boolean {
    const end = after.match(this.#text, columnEnd, this.#blanks, 'strict');
    return end >= 0 && (!isLast || this.#blanks.skip(this.#text, end) === this.#text.length);
  }

  /** Any other value ends at the literal after it or, failing that, where it ends by itself. */
  #matchValue(field: Field, span: Span): number {
    if (field.isFixed) return this.#matchUpTo(field, span, span.columnEnd);
    const stop = this.#nextStop(field, span.start);
    const end = stop === undefined ? NO_MATCH : this.#matchUpTo(field, span, stop);
    return end >= 0 ? end : this.#matchUpTo(field, span, this.#lastLimitOf(field, span));
  }

  /**
   * A format's value may hold the literal after it, and blanks. So it tries each place of that literal, and then
   * its longest text, which gives up its last words until the rest of the pattern matches.
   */
  #matchFormat(i: number, span: Span): boolean {
    const key = `${i} ${span.start}`;
    if (this.#failed?.has(key)) return false;
    const field = this.#pattern.fields[i]!;
    let stop = this.#nextStop(field, span.start);
    for (let held = 0; stop !== undefined && held <= MAX_HELD_LITERALS; held++) {
      if (this.#matchFields(i + 1, this.#matchUpTo(field, span, stop))) return true;
      stop = this.#nextStop(field, stop);
    }
    for (let limit = this.#lastLimitOf(field, span); ;) {
      const end = this.#matchUpTo(field, span, limit);
      limit = this.#lastBlankIn(span.start, this.#valueEnd);
      if (this.#matchFields(i + 1, end)) return true;
      if (limit === NO_MATCH) break;
    }
    (this.#failed ??= new Set()).add(key);
    return false;
  }

  /** A no-break space does not count: it was written to keep the value whole. */
  #lastBlankIn(start: number, end: number): number {
    const text = this.#text;
    for (let index = end - 1; index > start; index--) {
      if (this.#blanks.at(text, index) && !isNoBreakSpace(text.charCodeAt(index))) return index;
    }
    return NO_MATCH;
  }

  #lastLimitOf({ after, isLast }: Field, { start }: Span): number {
    const limit = isLast ? after.startAtEnd(this.#text, this.#blanks) : NO_MATCH;
    return limit > start ? limit : this.#text.length;
  }

  /** Where the literal after a field next stands, beyond `index`. A value's first character may be a sign like it. */
  #nextStop({ after }: Field, index: number): number | undefined {
    return after.find(this.#text, index + 1, this.#blanks, 'strict');
  }

  /** Reads a value that ends by `limit`, its fill and the literal after it. Gives the index after them. */
  #matchUpTo(
    field: Field,
    { afterBlanks, start, columnEnd }: Span,
    limit: number,
    read = field.reader.read,
  ): number {
    const text = this.#text;
    const { leading, trailing } = field.padding;
    let result = read(text, start, limit);
    // The last fill may be the value's own first character, as in `000` and `0x1f` under `0>`.
    if (start > afterBlanks && !(result.ok && result.end === limit)) {
      const longer = read(text, start - leading.length, limit);
      if (longer.ok && (!result.ok || longer.end > result.end)) result = longer;
    }
    this.#valueEnd = result.ok ? result.end : start;
    if (!result.ok) return this.#refuse(result);
    this.#values[field.argId] = result.value;
    let index = skipFill(text, result.end, trailing, columnEnd);
    if (trailing !== '' && (field.after.text === '' ? field.isLast : !this.#standsAt(field.after, index))) {
      index = skipFill(text, index, trailing, text.length);
    }
    return this.#matchLiteral(field.after, index, field.isLast);
  }

  #standsAt(literal: Literal, index: number): boolean {
    return literal.match(this.#text, index, this.#blanks, 'loose') >= 0;
  }

  #matchLiteral(literal: Literal, index: number, isLast: boolean): number {
    const text = this.#text;
    const end = literal.match(text, index, this.#blanks, 'loose');
    if (end < 0) return this.#refuse(literal.refusal(text, index, this.#blanks));
    this.#literalEnd = Math.min(this.#blanks.skipBack(text, end, index) + literal.trailingBlanks, end);
    const rest = isLast ? this.#blanks.skip(text, end) : text.length;
    return rest === text.length ? end : this.#refuse(mismatch(text, rest, 'the end', 'trailing-text'));
  }

  #refuse(refusal: Refusal): number {
    this.#refusals.push(refusal);
    return NO_MATCH;
  }
}
