import type { CompactStep } from '../../layout.js';

/** Which power of ten a number is divided by, and how that is shown. */
export interface Notation {
  /** The power for a value from 10^`magnitude` up to ten times that. */
  exponentAt(magnitude: number): number;
  /** Whether the power is written as digits. */
  readonly showsExponent: boolean;
  /** The words for the powers, in compact notation. */
  readonly steps: readonly CompactStep[];
}

const NOTATIONS = {
  standard: { exponentAt: () => 0, showsExponent: false, steps: [] },
  scientific: { exponentAt: (magnitude) => magnitude, showsExponent: true, steps: [] },
  engineering: { exponentAt: (magnitude) => Math.floor(magnitude / 3) * 3, showsExponent: true, steps: [] },
} satisfies Record<string, Notation>;

/** The notation of a name. `steps` is asked only for the compact one. */
export function notationOf(
  name: keyof typeof NOTATIONS | 'compact',
  steps: () => readonly CompactStep[],
): Notation {
  if (name !== 'compact') return NOTATIONS[name];
  const all = steps();
  return { exponentAt: (magnitude) => stepAt(all, magnitude)?.[1] ?? 0, showsExponent: false, steps: all };
}

/** The last step that a magnitude has reached. */
export function stepAt(steps: readonly CompactStep[], magnitude: number): CompactStep | undefined {
  for (let i = steps.length - 1; i >= 0; i--) {
    if (steps[i]![0] <= magnitude) return steps[i];
  }
  return undefined;
}
