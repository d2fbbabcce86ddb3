// The bits of `ios_base::iostate`.
// They are constants, since reading an enum's member keeps a class in every bundle.
export const good = 0;
export const bad = 1 << 0;
export const eof = 1 << 1;
export const fail = 1 << 2;
