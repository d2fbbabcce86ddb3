import type { CompactStep, PluralForms } from '../../facets/numeric/layout.js';
import type { Json } from './json.js';

// key = power '-count-' category; pattern = subpattern [';' subpattern], whose zeros are the digits shown
const KEY = /^1(0+)-count-(\w+)$/;

/** Reads one table of compact patterns. Powers of ten that are written alike become one step. */
export function readCompactSteps(patterns: Json): CompactStep[] | undefined {
  if (!patterns.exists) return undefined;
  const byMagnitude = new Map<number, Record<string, string>>();
  for (const key of patterns.keys()) {
    const [, zeros, category] = KEY.exec(key) ?? [];
    if (!zeros || !category) continue;
    byMagnitude.set(zeros.length, { ...byMagnitude.get(zeros.length), [category]: patterns.text(key) });
  }
  const steps: CompactStep[] = [];
  let previous = JSON.stringify([0, '']);
  for (const [magnitude, forms] of [...byMagnitude].sort(([a], [b]) => a - b)) {
    const step = stepOf(magnitude, forms);
    const effect = JSON.stringify(step.slice(1));
    if (effect !== previous) steps.push(step);
    previous = effect;
  }
  return steps;
}

function stepOf(magnitude: number, { other = '0', ...rest }: Record<string, string>): CompactStep {
  // A bare zero means that numbers of this size are written in full.
  if (other === '0') return [magnitude, 0, ''];
  const formOf = (pattern: string): string => pattern.replace(/0+/g, '#').replaceAll("'", '');
  const exponent = magnitude + 1 - (/0+/.exec(other)?.[0].length ?? 1);
  const special = Object.entries(rest)
    .map(([category, pattern]) => [category, formOf(pattern)] as const)
    // Venetian has a bare number for one thousand, which would write 1000 as 1.
    .filter(([, form]) => /[^#¤\s]/.test(form))
    .filter(([category, form]) => form !== formOf(other) || (category === '1' && rest.one !== other));
  const forms: PluralForms = { other: formOf(other), ...Object.fromEntries(special) };
  return [magnitude, exponent, special.length === 0 ? forms.other : forms];
}
