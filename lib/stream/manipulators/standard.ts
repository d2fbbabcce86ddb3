// <ios>, <istream>, <ostream> and the plain manipulators of <iomanip>. Each gives its stream back.
import { Fmt, State } from '../../../facets/ios.js';
import { input } from '../input.js';
import { notAStream } from '../ios-base.js';
import type { IosBase } from '../ios-base.js';
import type { IStream } from '../istream.js';
import type { OStream } from '../ostream.js';
import type { Manipulator } from '../protocols.js';

function setFlags<S extends IosBase>(ios: S, flags: number, mask = flags): S {
  ios.setf(flags, mask);
  return ios;
}

/** Makes a change a manipulator, which gives its stream back. */
function manipulator(change: Manipulator): Manipulator {
  return (ios) => {
    change(ios);
    return ios;
  };
}

/** Writes and reads `bool` by name. */
export function boolalpha<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.boolalpha);
}
/** Undoes {@link boolalpha}. */
export function noboolalpha<S extends IosBase>(ios: S): S {
  return setFlags(ios, 0, Fmt.boolalpha);
}
/** Shows `0x`, `0` or the currency symbol. */
export function showbase<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.showbase);
}
/** Undoes {@link showbase}. */
export function noshowbase<S extends IosBase>(ios: S): S {
  return setFlags(ios, 0, Fmt.showbase);
}
/** Always shows the decimal point, and keeps trailing zeros. */
export function showpoint<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.showpoint);
}
/** Undoes {@link showpoint}. */
export function noshowpoint<S extends IosBase>(ios: S): S {
  return setFlags(ios, 0, Fmt.showpoint);
}
/** Shows a plus sign. */
export function showpos<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.showpos);
}
/** Undoes {@link showpos}. */
export function noshowpos<S extends IosBase>(ios: S): S {
  return setFlags(ios, 0, Fmt.showpos);
}
/** Skips white space before formatted input. */
export function skipws<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.skipws);
}
/** Undoes {@link skipws}. */
export function noskipws<S extends IosBase>(ios: S): S {
  return setFlags(ios, 0, Fmt.skipws);
}
/** Writes the letters in numbers in upper case. */
export function uppercase<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.uppercase);
}
/** Undoes {@link uppercase}. */
export function nouppercase<S extends IosBase>(ios: S): S {
  return setFlags(ios, 0, Fmt.uppercase);
}
/** Flushes after each output operation. */
export function unitbuf<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.unitbuf);
}
/** Undoes {@link unitbuf}. */
export function nounitbuf<S extends IosBase>(ios: S): S {
  return setFlags(ios, 0, Fmt.unitbuf);
}
/** Pads after the sign or base. */
export function internal<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.internal, Fmt.adjustfield);
}
/** Pads on the right. */
export function left<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.left, Fmt.adjustfield);
}
/** Pads on the left. */
export function right<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.right, Fmt.adjustfield);
}
/** Integers in base 10. */
export function dec<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.dec, Fmt.basefield);
}
/** Integers in base 16. */
export function hex<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.hex, Fmt.basefield);
}
/** Integers in base 8. */
export function oct<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.oct, Fmt.basefield);
}
/** Floats as `%f`. */
export function fixed<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.fixed, Fmt.floatfield);
}
/** Floats as `%e`. */
export function scientific<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.scientific, Fmt.floatfield);
}
/** Floats as `%a`. */
export function hexfloat<S extends IosBase>(ios: S): S {
  return setFlags(ios, Fmt.floatfield);
}
/** Floats as `%g`. */
export function defaultfloat<S extends IosBase>(ios: S): S {
  return setFlags(ios, 0, Fmt.floatfield);
}

/** Writes a line feed and flushes. */
export function endl<S extends OStream>(out: S): S {
  return out.put('\n').flush();
}
/** Writes U+0000. */
export function ends<S extends OStream>(out: S): S {
  return out.put('\0');
}
/** Flushes. */
export function flush<S extends OStream>(out: S): S {
  return out.flush();
}
/** Skips white space. Reaching the end sets `eofbit` alone. */
export function ws<S extends IStream>(stream: S): S {
  input(stream, true, (source) => ({
    value: undefined,
    state: source.skipSpace(stream.getloc()) ? State.good : State.eof,
  }));
  return stream;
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
