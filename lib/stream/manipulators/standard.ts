// <ios>, <istream>, <ostream> and the plain manipulators of <iomanip>.
import { Fmt, State } from '../../../facets/ios.js';
import { input } from '../input.js';
import { notAStream } from '../ios-base.js';
import type { IosBase } from '../ios-base.js';
import type { IStream } from '../istream.js';
import type { OStream } from '../ostream.js';
import type { Manipulator } from '../protocols.js';

/** Writes and reads `bool` by name. */
export function boolalpha(ios: IosBase): void {
  ios.setf(Fmt.boolalpha);
}
/** Undoes {@link boolalpha}. */
export function noboolalpha(ios: IosBase): void {
  ios.unsetf(Fmt.boolalpha);
}
/** Shows `0x`, `0` or the currency symbol. */
export function showbase(ios: IosBase): void {
  ios.setf(Fmt.showbase);
}
/** Undoes {@link showbase}. */
export function noshowbase(ios: IosBase): void {
  ios.unsetf(Fmt.showbase);
}
/** Always shows the decimal point, and keeps trailing zeros. */
export function showpoint(ios: IosBase): void {
  ios.setf(Fmt.showpoint);
}
/** Undoes {@link showpoint}. */
export function noshowpoint(ios: IosBase): void {
  ios.unsetf(Fmt.showpoint);
}
/** Shows a plus sign. */
export function showpos(ios: IosBase): void {
  ios.setf(Fmt.showpos);
}
/** Undoes {@link showpos}. */
export function noshowpos(ios: IosBase): void {
  ios.unsetf(Fmt.showpos);
}
/** Skips white space before formatted input. */
export function skipws(ios: IosBase): void {
  ios.setf(Fmt.skipws);
}
/** Undoes {@link skipws}. */
export function noskipws(ios: IosBase): void {
  ios.unsetf(Fmt.skipws);
}
/** Writes the letters in numbers in upper case. */
export function uppercase(ios: IosBase): void {
  ios.setf(Fmt.uppercase);
}
/** Undoes {@link uppercase}. */
export function nouppercase(ios: IosBase): void {
  ios.unsetf(Fmt.uppercase);
}
/** Flushes after each output operation. */
export function unitbuf(ios: IosBase): void {
  ios.setf(Fmt.unitbuf);
}
/** Undoes {@link unitbuf}. */
export function nounitbuf(ios: IosBase): void {
  ios.unsetf(Fmt.unitbuf);
}
/** Pads after the sign or base. */
export function internal(ios: IosBase): void {
  ios.setf(Fmt.internal, Fmt.adjustfield);
}
/** Pads on the right. */
export function left(ios: IosBase): void {
  ios.setf(Fmt.left, Fmt.adjustfield);
}
/** Pads on the left. */
export function right(ios: IosBase): void {
  ios.setf(Fmt.right, Fmt.adjustfield);
}
/** Integers in base 10. */
export function dec(ios: IosBase): void {
  ios.setf(Fmt.dec, Fmt.basefield);
}
/** Integers in base 16. */
export function hex(ios: IosBase): void {
  ios.setf(Fmt.hex, Fmt.basefield);
}
/** Integers in base 8. */
export function oct(ios: IosBase): void {
  ios.setf(Fmt.oct, Fmt.basefield);
}
/** Floats as `%f`. */
export function fixed(ios: IosBase): void {
  ios.setf(Fmt.fixed, Fmt.floatfield);
}
/** Floats as `%e`. */
export function scientific(ios: IosBase): void {
  ios.setf(Fmt.scientific, Fmt.floatfield);
}
/** Floats as `%a`. */
export function hexfloat(ios: IosBase): void {
  ios.setf(Fmt.floatfield);
}
/** Floats as `%g`. */
export function defaultfloat(ios: IosBase): void {
  ios.unsetf(Fmt.floatfield);
}

/** Writes a line feed and flushes. */
export function endl(out: OStream): void {
  out.put('\n').flush();
}
/** Writes U+0000. */
export function ends(out: OStream): void {
  out.put('\0');
}
/** Flushes. */
export function flush(out: OStream): void {
  out.flush();
}
/** Skips white space. Reaching the end sets `eofbit` alone. */
export function ws(stream: IStream): void {
  input(stream, true, (source) => ({
    value: undefined,
    state: source.skipSpace(stream.getloc()) ? State.good : State.eof,
  }));
}

/** Sets the width of the next field. */
export function setw(width: number): Manipulator {
  notAStream('setw', width);
  return (ios) => ios.width(width);
}
/** Sets the precision of floats. */
export function setprecision(precision: number): Manipulator {
  notAStream('setprecision', precision);
  return (ios) => ios.precision(precision);
}
/** Sets the character that pads fields. */
export function setfill(fill: string): Manipulator {
  notAStream('setfill', fill);
  return (ios) => ios.fill(fill);
}
/** Selects base 8, 10 or 16. Any other writes base 10 and reads the base from the prefix. */
export function setbase(base: number): Manipulator {
  notAStream('setbase', base);
  const flag = base === 8 ? Fmt.oct : base === 10 ? Fmt.dec : base === 16 ? Fmt.hex : 0;
  return (ios) => ios.setf(flag, Fmt.basefield);
}
/** Sets format flags. */
export function setiosflags(flags: number): Manipulator {
  notAStream('setiosflags', flags);
  return (ios) => ios.setf(flags);
}
/** Clears format flags. */
export function resetiosflags(flags: number): Manipulator {
  notAStream('resetiosflags', flags);
  return (ios) => ios.unsetf(flags);
}
