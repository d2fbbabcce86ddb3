// The bits of `ios_base::openmode`.
// They are constants, since reading an enum's member keeps a class in every bundle.
export const app = 1 << 0;
export const ate = 1 << 1;
export const binary = 1 << 2;
const input = 1 << 3;
export { input as in };
export const out = 1 << 4;
export const trunc = 1 << 5;
export const noreplace = 1 << 6;
