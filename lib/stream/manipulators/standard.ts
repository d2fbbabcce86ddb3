// <ios>, <istream>, <ostream> and the plain manipulators of <iomanip>. Each gives its stream back.
import { Fmt, State } from '../../../facets/ios.js';
import { input } from '../input.js';
import { notAStream } from '../ios-base.js';
import type { IosBase } from '../ios-base.js';
import type { IStream } from '../istream.js';
import type { OStream } from '../ostream.js';
import { sameStream } from '../protocols.js';
import type { Manipulator, SameStream } from '../protocols.js';

/** The manipulator that makes a change. */
function manipulator(change: Manipulator): Manipulator {
  return (ios) => {
    change(ios);
    return ios;
  };
}

/** The manipulator that sets `flags`, and clears the others in `mask`. */
function setting(flags: number, mask = flags): <S extends IosBase>(ios: S) => SameStream<S> {
  return (ios) => {
    ios.setf(flags, mask);
    return sameStream(ios);
  };
}

/** Writes and reads `bool` by name. */
export const boolalpha = /* @__PURE__ */ setting(Fmt.boolalpha);
/** Undoes {@link boolalpha}. */
export const noboolalpha = /* @__PURE__ */ setting(0, Fmt.boolalpha);
/** Shows `0x`, `0` or the currency symbol. */
export const showbase = /* @__PURE__ */ setting(Fmt.showbase);
/** Undoes {@link showbase}. */
export const noshowbase = /* @__PURE__ */ setting(0, Fmt.showbase);
/** Always shows the decimal point, and keeps trailing zeros. */
export const showpoint = /* @__PURE__ */ setting(Fmt.showpoint);
/** Undoes {@link showpoint}. */
export const noshowpoint = /* @__PURE__ */ setting(0, Fmt.showpoint);
/** Shows a plus sign. */
export const showpos = /* @__PURE__ */ setting(Fmt.showpos);
/** Undoes {@link showpos}. */
export const noshowpos = /* @__PURE__ */ setting(0, Fmt.showpos);
/** Skips white space before formatted input. */
export const skipws = /* @__PURE__ */ setting(Fmt.skipws);
/** Undoes {@link skipws}. */
export const noskipws = /* @__PURE__ */ setting(0, Fmt.skipws);
/** Writes the letters in numbers in upper case. */
export const uppercase = /* @__PURE__ */ setting(Fmt.uppercase);
/** Undoes {@link uppercase}. */
export const nouppercase = /* @__PURE__ */ setting(0, Fmt.uppercase);
/** Flushes after each output operation. */
export const unitbuf = /* @__PURE__ */ setting(Fmt.unitbuf);
/** Undoes {@link unitbuf}. */
export const nounitbuf = /* @__PURE__ */ setting(0, Fmt.unitbuf);
/** Pads after the sign or base. */
export const internal = /* @__PURE__ */ setting(Fmt.internal, Fmt.adjustfield);
/** Pads on the right. */
export const left = /* @__PURE__ */ setting(Fmt.left, Fmt.adjustfield);
/** Pads on the left. */
export const right = /* @__PURE__ */ setting(Fmt.right, Fmt.adjustfield);
/** Integers in base 10. */
export const dec = /* @__PURE__ */ setting(Fmt.dec, Fmt.basefield);
/** Integers in base 16. */
export const hex = /* @__PURE__ */ setting(Fmt.hex, Fmt.basefield);
/** Integers in base 8. */
export const oct = /* @__PURE__ */ setting(Fmt.oct, Fmt.basefield);
/** Floats as `%f`. */
export const fixed = /* @__PURE__ */ setting(Fmt.fixed, Fmt.floatfield);
/** Floats as `%e`. */
export const scientific = /* @__PURE__ */ setting(Fmt.scientific, Fmt.floatfield);
/** Floats as `%a`. */
export const hexfloat = /* @__PURE__ */ setting(Fmt.floatfield);
/** Floats as `%g`. */
export const defaultfloat = /* @__PURE__ */ setting(0, Fmt.floatfield);

/** Writes a line feed and flushes. */
export function endl<S extends OStream>(out: S): SameStream<S> {
  return sameStream(out.put('\n').flush());
}
/** Writes U+0000. */
export function ends<S extends OStream>(out: S): SameStream<S> {
  return sameStream(out.put('\0'));
}
/** Flushes. */
export function flush<S extends OStream>(out: S): SameStream<S> {
  return sameStream(out.flush());
}
/** Skips white space. Reaching the end sets `eofbit` alone. */
export function ws<S extends IStream>(stream: S): SameStream<S> {
  input(stream, true, (source) => ({
    value: undefined,
    state: source.skipSpace(stream.getloc()) ? State.good : State.eof,
  }));
  return sameStream(stream);
}

/** Sets the width of the next field. */
export function setw(width: number): Manipulator {
  notAStream('setw', width);
  return manipulator((ios) => ios.width(width));
}
/** Sets the precision of floats. */
export function setprecision(precision: number): Manipulator {
  notAStream('setprecision', precision);
  return manipulator((ios) => ios.precision(precision));
}
/** Sets the character that pads fields. */
export function setfill(fill: string): Manipulator {
  notAStream('setfill', fill);
  return manipulator((ios) => ios.fill(fill));
}
/** Selects base 8, 10 or 16. Any other writes base 10 and reads the base from the prefix. */
export function setbase(base: number): Manipulator {
  notAStream('setbase', base);
  const flag = base === 8 ? Fmt.oct : base === 10 ? Fmt.dec : base === 16 ? Fmt.hex : 0;
  return manipulator((ios) => ios.setf(flag, Fmt.basefield));
}
/** Sets format flags. */
export function setiosflags(flags: number): Manipulator {
  notAStream('setiosflags', flags);
  return manipulator((ios) => ios.setf(flags));
}
/** Clears format flags. */
export function resetiosflags(flags: number): Manipulator {
  notAStream('resetiosflags', flags);
  return manipulator((ios) => ios.unsetf(flags));
}
