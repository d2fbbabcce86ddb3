// Each cache is bounded, but many exist once for each locale. So their entries are counted together too, by
// their measured sizes, and when the count passes the budget all that `memoize` holds is dropped.

/** With the locales themselves and the caches that exist only once, this keeps the total near 50 MB. */
const BUDGET = 32_000_000;

let spent = 0;
let droppers: (() => void)[] = [];

/** Counts an entry that is about to be kept. */
export function spend(bytes: number): void {
  spent += bytes;
  if (spent <= BUDGET) return;
  const pending = droppers;
  spent = bytes;
  droppers = [];
  for (const drop of pending) drop();
}

/** Calls `drop` once, when the budget is next used up. */
export function whenSpent(drop: () => void): void {
  droppers.push(drop);
}
