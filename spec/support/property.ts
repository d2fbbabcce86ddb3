import fc from 'fast-check';

const scale = Number(process.env.FUZZ_SCALE ?? 1);
const seed = Number(process.env.FUZZ_SEED ?? 20_260_101);

/** Runs a property with a fixed seed. `npm run fuzz` multiplies the number of runs. */
export function check<T>(property: fc.IProperty<T>, runs = 300): void {
  fc.assert(property, { seed, numRuns: runs * scale, includeErrorInReport: true });
}

/** The same for a property that awaits. */
export function checkAsync<T>(property: fc.IAsyncProperty<T>, runs = 100): Promise<void> {
  return fc.assert(property, { seed, numRuns: runs * scale, includeErrorInReport: true });
}

/** Text made mostly of the given pieces, so that it gets deep into a parser, with some noise. */
export function textOf(pieces: readonly string[], maxLength = 12) {
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...pieces) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
  );
  return fc.array(piece, { maxLength }).map((parts) => parts.join(''));
}
