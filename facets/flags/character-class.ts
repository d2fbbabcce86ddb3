// The bits of `ctype_base::mask`.
// They are constants, since reading an enum's member keeps a class in every bundle.
export const space = 1 << 0;
export const print = 1 << 1;
export const cntrl = 1 << 2;
export const upper = 1 << 3;
export const lower = 1 << 4;
export const alpha = 1 << 5;
export const digit = 1 << 6;
export const punct = 1 << 7;
export const xdigit = 1 << 8;
export const blank = 1 << 9;
/** `alpha | digit`, as a number, which a bundler can drop. */
export const alnum = 0b1100000;
/** `alnum | punct`, as a number, which a bundler can drop. */
export const graph = 0b11100000;
