// The same 4,096 values for every contender and every run.
export const COUNT = 4096;

let state = 2031;

/** From 0 up to 1, by Park and Miller's generator. */
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;

const many = (make) => Array.from({ length: COUNT }, make);

/** From 0.01 to a billion: a quarter negative, some whole, most in cents, and some that need rounding. */
export const NUMBERS = many(() => {
  const size = 0.01 + random() * 10 ** Math.ceil(random() * 9);
  const kind = random();
  const value = kind < 0.15 ? Math.ceil(size) : kind < 0.75 ? Math.round(size * 100) / 100 : size;
  return random() < 0.25 ? -value : value;
});

/** Whole seconds from 1970 to 2049. */
export const DATES = many(() => new Date(Math.floor(random() * 2.5e9) * 1000));

const WORDS = ['tea', 'coffee', 'marmalade', 'oat milk', 'rye', 'butter'];

/** The cells of a table. */
export const RECORDS = many((_, i) => [
  WORDS[Math.floor(random() * WORDS.length)],
  Math.floor(10 ** (random() * 6)),
  NUMBERS[i],
]);

/** Copies texts as if they came from a file, so that no reader pays for joining the pieces of a writer's string. */
export const asRead = (texts) => JSON.parse(JSON.stringify(texts));
