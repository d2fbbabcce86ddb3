import type { CompactStep } from '../../layout.js';

/** Which power of ten a number is divided by, and how that is shown. */
export interface Notation {
  /** The power for a value from 10^`magnitude` up to ten times that. */
  exponentAt(magnitude: number): number;
  /** Whether the power is written as digits. */
  readonly showsExponent: boolean;
  /** The words that are written for the powers, in compact notation. */
  readonly steps: readonly CompactStep[];
  /** Those that the locale has, which `Intl` writes. */
  readonly givenSteps: readonly CompactStep[];
}

const EXPONENTS = {
  standard: () => 0,
  scientific: (magnitude: number) => magnitude,
  engineering: (magnitude: number) => Math.floor(magnitude / 3) * 3,
};

/** The notation of a name. `stepsOf` is asked only for the compact one. */
export function notationOf(
  name: keyof typeof EXPONENTS | 'compact',
  stepsOf: () => readonly CompactStep[],
): Notation {
  if (name !== 'compact') {
    return { exponentAt: EXPONENTS[name], showsExponent: name !== 'standard', steps: [], givenSteps: [] };
  }
  const givenSteps = stepsOf();
  // Bengali has its word for 10^7 again for 10^11, so that 3 × 10^11 would be written as "3 crore".
  const looks = givenSteps.map(([magnitude, exponent, forms]) =>
    JSON.stringify([magnitude - exponent, forms]).replace(/\s/g, ''),
  );
  const steps = givenSteps.filter((_, index) => looks.indexOf(looks[index]!) === index);
  return {
    exponentAt: (magnitude) => stepAt(steps, magnitude)?.[1] ?? 0,
    showsExponent: false,
    steps,
    givenSteps,
  };
}

/** The last step that a magnitude has reached. */
export function stepAt(steps: readonly CompactStep[], magnitude: number): CompactStep | undefined {
  for (let i = steps.length - 1; i >= 0; i--) {
    if (steps[i]![0] <= magnitude) return steps[i];
  }
  return undefined;
}
