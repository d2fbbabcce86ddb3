// The bits of `ios_base::fmtflags`.
// They are constants, since reading an enum's member keeps a class in every bundle.
export const boolalpha = 1 << 0;
export const dec = 1 << 1;
export const fixed = 1 << 2;
export const hex = 1 << 3;
export const internal = 1 << 4;
export const left = 1 << 5;
export const oct = 1 << 6;
export const right = 1 << 7;
export const scientific = 1 << 8;
export const showbase = 1 << 9;
export const showpoint = 1 << 10;
export const showpos = 1 << 11;
export const skipws = 1 << 12;
export const unitbuf = 1 << 13;
export const uppercase = 1 << 14;
/** `left | right | internal`, as a number, which a bundler can drop. */
export const adjustfield = 0b10110000;
/** `dec | oct | hex`, as a number, which a bundler can drop. */
export const basefield = 0b1001010;
/** `fixed | scientific`, as a number, which a bundler can drop. */
export const floatfield = 0b100000100;
