import { spend, whenSpent } from '../../facets/support/cache-budget.js';

// Estimates of what a compiled text takes.
const BYTES_PER_TEXT = 1000;
const BYTES_PER_CHARACTER = 20;
const BYTES_PER_FIELD = 1500;

/** Keeps what `compile` makes of each pattern or message, within the caches' common budget. */
export function compileOnce<T extends object>(compile: (text: string) => T): (text: string) => T {
  const kept = new Map<string, T>();
  return (text) => {
    let compiled = kept.get(text);
    if (compiled) return compiled;
    compiled = compile(text);
    spend(
      BYTES_PER_TEXT +
        BYTES_PER_CHARACTER * text.length +
        BYTES_PER_FIELD * (text.match(/[{#]/g)?.length ?? 0),
    );
    if (kept.size === 0) whenSpent(() => kept.clear());
    kept.set(text, compiled);
    return compiled;
  };
}
