/** The number of C++ characters, which are code points, in `text` from `start` up to `end`. */
export function countCodePoints(text: string, start = 0, end = text.length): number {
  let count = end - start;
  for (let i = start; i < end - 1; i++) {
    if (text.codePointAt(i)! > 0xffff) count--;
  }
  return count;
}

/** The index that lies `count` code points after `start`, or the end of the text. */
export function skipCodePoints(text: string, start: number, count: number): number {
  let index = start;
  for (; count > 0 && index < text.length; count--) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return index;
}

/** Whether a value is a string of exactly one code point. */
export function isCharacter(value: unknown): value is string {
  return typeof value === 'string' && value !== '' && skipCodePoints(value, 0, 1) === value.length;
}

/** Whether a code point only steers text direction, and so never carries meaning in a value. */
export function isBidiMark(code: number): boolean {
  if (code < 0x200e) return code === 0x61c;
  return code <= 0x200f || (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

/** `head + tail`, which in V8 costs a call even where one of them is empty. */
export function join(head: string, tail: string): string {
  return head.length === 0 ? tail : tail.length === 0 ? head : head + tail;
}

/** `text.startsWith(part, index)`, which in V8 costs a call where this costs a step for each character. */
export function standsAt(text: string, part: string, index: number): boolean {
  for (let i = 0; i < part.length; i++) {
    if (text.charCodeAt(index + i) !== part.charCodeAt(i)) return false;
  }
  return true;
}
