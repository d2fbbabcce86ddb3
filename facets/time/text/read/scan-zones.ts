// Reads offsets, and the names of the zone that the options give.
import { END } from '../../../cursor.js';
import { foldText } from '../../../support/fold.js';
import { NO_NAME } from '../../pattern/name-tree.js';
import type { TimeNode } from '../../pattern/node.js';
import { Field, Kind } from '../../pattern/specifiers.js';
import type { Layouts } from '../layout/layouts.js';
import { NumberScanner } from './scan-numbers.js';
import { foldLetter } from './spellings.js';
import type { ZoneNames } from './zone-names.js';

const PLUS = 0x2b;
const MINUS = 0x2d;

/** Whether a text starts with what looks like MEZ or Pacific Time. */
function startsWithZoneName(text: string): boolean {
  return /^(\p{Lu}{2,5}(?!\p{L})|\p{Lu}\p{Ll}+ \p{Lu})/u.test(text);
}

/** Reads every field of a date. */
export class DateScanner extends NumberScanner {
  /** The words before and after the amount of an offset. */
  readonly #offsetForms: readonly (readonly string[])[];

  constructor(
    layouts: Layouts,
    explains: boolean,
    /** Gives the names of the zone, if the options have one. */
    readonly zoneNames: (() => ZoneNames) | undefined,
  ) {
    super(layouts, explains);
    const forms = new Set([layouts.punct.gmtFormat(), 'UTC{0}', 'GMT{0}', 'UT{0}', '{0}']);
    this.#offsetForms = [...forms].map((form) => form.split('{0}'));
  }

  protected override readOffset(node: TimeNode): boolean {
    return this.readZone(node);
  }

  protected override readZone(node: TimeNode): boolean {
    this.field = Field.offset;
    if (this.peek() === END) return this.refuse(node.specifier.noun);
    if (this.#startsSpan()) return this.refuseFor('span', 'one time, not a span');
    const start = this.position;
    if (start === this.input.text.length - 1 && this.accept('Z')) return this.store(Field.offset, 0, start);
    // "Zentralafrikanische Zeit" is not Z.
    if (this.attempt(() => this.#readOffset(node) && !this.isLetterAhead())) return true;
    // Beside an offset, any name will do.
    if (node.kind === Kind.zone && this.#patternHasOffset(node)) return super.readZone(node);
    if (this.#readName()) return true;
    if (this.attempt(() => this.#readOffset(node))) return true;
    if (!this.explains) return false;
    const isName =
      startsWithZoneName(this.input.text.slice(start)) || (node.kind === Kind.zone && this.isLetterAhead());
    const isOffset = /^(GMT|UTC|[AP]M)/.test(this.input.text.slice(start));
    const noun = node.kind === Kind.zone ? 'UTC or an offset such as GMT+1' : node.specifier.noun;
    if (!isName || isOffset) return this.refuse(noun);
    return this.zoneNames
      ? this.refuseFor('other-zone', `${noun}, or a name of the timeZone`)
      : this.refuseFor('zone-name', noun);
  }

  #readName(): boolean {
    if (!this.zoneNames || !this.isLetterAhead()) return false;
    const start = this.position;
    const { value, end, isOpen } = this.zoneNames().tree.match(this.input, start);
    this.cutShort ||= isOpen;
    if (value === NO_NAME) return false;
    this.position = end;
    return this.store(Field.zoneName, value, start);
  }

  // offset = "Z" | ["UTC" | "GMT" | "UT"] amount | those or the locale's words around an optional amount
  #readOffset(node: TimeNode): boolean {
    const start = this.position;
    const readForm = ([before = '', after = '']: readonly string[]): boolean => {
      const hasWords = before + after !== '';
      if (!this.readWords(before, false, false)) return false;
      const hasAmount = this.attempt(() => this.#readAmount(node, hasWords));
      if (!hasAmount && (!hasWords || (this.#signAhead() !== 0 && !/^[+-]/.test(node.next?.text ?? ''))))
        return false;
      return this.readWords(after, false, false) && (hasAmount || this.store(Field.offset, 0, start));
    };
    if (this.#offsetForms.some((form) => this.attempt(() => readForm(form)))) return true;
    return (this.accept('Z') || this.accept('z')) && this.store(Field.offset, 0, start);
  }

  /** 09:00-11:00 has an offset only where a pattern or the T of ISO 8601 says so, or in brackets. */
  #startsSpan(): boolean {
    const { text } = this.input;
    if (this.strictness === 'pattern' || this.#signAhead() >= 0 || /\dT\d/i.test(text)) return false;
    if (
      text
        .slice(0, this.position)
        .trimEnd()
        .replace(/\p{Bidi_C}/gu, '')
        .endsWith('(')
    )
      return false;
    const sameShape = this.scanned.has(Field.second)
      ? /^.\p{Nd}+([:.]\p{Nd}+){2}/u
      : /^.\p{Nd}{1,2}(?!\p{Nd})/u;
    return sameShape.test(foldText(text.slice(this.position)).trim());
  }

  #patternHasOffset(node: TimeNode): boolean {
    for (let later = node.next; later; later = later.next) if (later.kind === Kind.offset) return true;
    return this.scanned.has(Field.offset);
  }

  #signAhead(): number {
    const { position } = this;
    this.skipSpace();
    const code = this.peek() === END ? END : foldLetter(this.peek());
    this.position = position;
    return code === PLUS ? 1 : code === MINUS ? -1 : 0;
  }

  // amount = sign (h[h] [(":" | ".") mm [":" ss]] | hhmm), or after words sign hmm
  #readAmount(node: TimeNode, followsWords: boolean): boolean {
    const sign = this.#signAhead();
    if (sign === 0) return false;
    this.skipSpace();
    const start = this.position++;
    const parts = [this.readDigits(node, 4)];
    if (this.digitCount === 0 || (this.digitCount === 3 && !followsWords))
      return this.refuse(node.specifier.noun);
    if (this.digitCount > 2) parts.splice(0, 1, Math.floor(parts[0]! / 100), parts[0]! % 100);
    else {
      while (parts.length < 3 && this.#acceptSeparator(node, parts.length)) {
        parts.push(this.readDigits(node, 2));
        if (this.digitCount < 2) return this.refuse(node.specifier.noun);
      }
    }
    const [hours = 0, minutes = 0, seconds = 0] = parts;
    if (hours > 23 || minutes > 59 || seconds > 59) return false;
    return this.storeOffset(sign, hours * 3600 + minutes * 60 + seconds, start);
  }

  /** Where the offset could end, a mark that the pattern has next is the pattern's. */
  #acceptSeparator({ next }: TimeNode, partsRead: number): boolean {
    const mark = this.input.text[this.position];
    if (mark !== ':' && mark !== '.') return false;
    const couldEnd = partsRead === 2 || !/\p{Nd}/u.test(this.input.text[this.position + 1] ?? '');
    return !(couldEnd && next?.text.startsWith(mark)) && this.accept(mark);
  }
}
