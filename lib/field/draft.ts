// Grouping as you type. A field moves only the separators that it wrote itself, and leaves the user's where
// they are. So the text shown always has the value that the keystrokes alone would have.
import { anyDigitValue } from '../../facets/support/fold.js';
import type { NumberSymbols } from '../everyday/rule/model.js';
import type { Rule } from '../everyday/rule/rule.js';

/** A field's text while it is edited. */
export interface Draft {
  readonly text: string;
  readonly caret: number;
  /** The indexes of the group separators that the field wrote, in rising order. */
  readonly separators: readonly number[];
}

/** The replacement of a stretch of a draft's text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly inserted: string;
  /** Whether it was the Delete key, whose caret passes a separator to the right. */
  readonly forward?: boolean;
}

/** What editing needs to know of a number format. */
export interface Spelling extends NumberSymbols {
  /** The exact value of a text, or `undefined` if it is refused. */
  meaning(text: string): string | undefined;
}

/** Nothing if the values are not numbers. Their text then stays as typed until the user leaves the field. */
export function spellingOf(rule: Rule): Spelling | undefined {
  const { symbols } = rule.model;
  return symbols && { ...symbols, meaning: (text) => rule.keyOfText(text) };
}

/** Nobody reads more digits than these by their groups, and a paste may have millions. */
const MAX_GROUPED_LENGTH = 100;

const DIGITS = /\p{Nd}+/u;
const LEADING_DIGITS = /^\p{Nd}+/u;
const ONLY_DIGITS = /^\p{Nd}*$/u;

/** A text of which every character is the user's. */
export function plainDraft(text: string): Draft {
  return { text, caret: text.length, separators: [] };
}

/** The separators between the text's first digits, and where those digits end. */
function wholePart(text: string, separator: string): { separators: number[]; end: number } {
  const first = DIGITS.exec(text);
  const separators: number[] = [];
  let end = first ? first.index + first[0].length : 0;
  while (first && separator !== '' && text.startsWith(separator, end)) {
    const group = LEADING_DIGITS.exec(text.slice(end + separator.length));
    if (!group) break;
    separators.push(end);
    end += separator.length + group[0].length;
  }
  return { separators, end };
}

/** A text that the format wrote, so that its separators are the field's. */
export function formattedDraft(text: string, spelling: Spelling | undefined): Draft {
  return { ...plainDraft(text), separators: wholePart(text, spelling?.separator ?? '').separators };
}

/** The separators that an edit may move: the field's, or the user's if they can only be groups. */
function movableSeparators(draft: Draft, edit: Edit, spelling: Spelling): readonly number[] {
  // Whoever types another separator is still writing the groups.
  if (draft.separators.length > 0 || !ONLY_DIGITS.test(edit.inserted)) return draft.separators;
  const { separators, end } = wholePart(draft.text, spelling.separator);
  // The one point in German `1.234` may be meant as a decimal mark, and `1.2345` must not become 12345.
  const areGroups = separators.length > 1 || draft.text.startsWith(spelling.decimalMark, end);
  return areGroups && spelling.meaning(draft.text) !== undefined ? separators : [];
}

const digitValue = (digit: string): number =>
  digit <= '9' ? Number(digit) : anyDigitValue(digit.codePointAt(0)!);

/** A value has one script, so a 5 that is typed into `١٢٣` becomes `٥`. */
export function inScriptOf({ text }: Draft, edit: Edit): Edit {
  const kept = /\p{Nd}/u.exec(text.slice(0, edit.start) + text.slice(edit.end))?.[0];
  if (kept === undefined || !/^\p{Nd}$/u.test(edit.inserted)) return edit;
  const zero = kept.codePointAt(0)! - digitValue(kept);
  return { ...edit, inserted: String.fromCodePoint(zero + digitValue(edit.inserted)) };
}

/** Applies an edit, and leaves out the separators that the field may move. */
export function applyEdit(draft: Draft, edit: Edit, spelling: Spelling | undefined): Draft {
  const movable = new Set(spelling && movableSeparators(draft, edit, spelling));
  const bare = (start: number, end: number): string => {
    let text = '';
    for (let i = start; i < end; i += movable.has(i) ? spelling!.separator.length : 1) {
      if (!movable.has(i)) text += draft.text[i]!;
    }
    return text;
  };
  const head = bare(0, edit.start) + edit.inserted;
  return { text: head + bare(edit.end, draft.text.length), caret: head.length, separators: [] };
}

/** Groups the whole digits of a draft that has no separators of the field's, if that keeps its meaning. */
export function regroup(bare: Draft, spelling: Spelling, forward = false): Draft {
  const match = DIGITS.exec(bare.text);
  if (!match || match[0].length > MAX_GROUPED_LENGTH) return bare;
  const before = bare.text.slice(0, match.index);
  const after = bare.text.slice(match.index + match[0].length);
  const meaning = spelling.meaning(bare.text);
  // A refused text is shown as typed, unless the fault lies in its decimals, as in `1234,`.
  if (meaning === undefined && !after.startsWith(spelling.decimalMark)) return bare;

  const digits = [...match[0]];
  const separators: number[] = [];
  let text = before;
  let caret = bare.caret;
  for (const size of spelling.groupSizes(digits.length).slice(0, -1)) {
    text += digits.splice(0, size).join('');
    if (caret > text.length || (caret === text.length && forward)) caret += spelling.separator.length;
    separators.push(text.length);
    text += spelling.separator;
  }
  text += digits.join('') + after;
  return spelling.meaning(text) === meaning ? { text, caret, separators } : bare;
}
