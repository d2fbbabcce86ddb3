// Which answers of a Punct facet are a user's. The option `numberingSystem` changes only the others.
import type { Punct } from './punct.js';

/** The members that `from` changed in a facet that it made, and the facet that it started from. */
const derivations = /* @__PURE__ */ new WeakMap<Punct, { base: Punct; changes: object }>();

/** Notes that `punct` is `base` with some changes. */
export function derived<P extends Punct>(punct: P, base: Punct, changes: object): P {
  derivations.set(punct, { base, changes: { ...changes } });
  return punct;
}

/** Whether a member such as `minusSign` was changed by `from`, or has another hook than `Kind` gives it. */
export function isOverridden(punct: Punct, Kind: { readonly prototype: Punct }, member: string): boolean {
  const derivation = derivations.get(punct);
  if (derivation) {
    return (
      Reflect.get(derivation.changes, member) !== undefined || isOverridden(derivation.base, Kind, member)
    );
  }
  const hook = `do${member[0]!.toUpperCase()}${member.slice(1)}`;
  return Reflect.get(punct, hook) !== Reflect.get(Kind.prototype, hook);
}

/** A numbering system's changes, without those that would undo an override. */
export function unlessOverridden<O extends object>(
  punct: Punct,
  Kind: { readonly prototype: Punct },
  changes: O,
): O {
  if (isOverridden(punct, Kind, 'otherSystems')) return changes;
  const kept = Object.entries(changes).filter(
    ([member]) => member === 'digits' || !isOverridden(punct, Kind, member),
  );
  return Object.fromEntries(kept) as O;
}
