import type { IosFormat } from './ios.js';

type Accessor = (value?: number) => number;

/**
 * Runs a facet's `do…` member, which gets `ios` itself. For the length of the call a plain object is given
 * the members that it lacks, unless it cannot be extended.
 */
export function withCompleteIos<T>(ios: IosFormat, call: () => T): T {
  // A stream has them all.
  return (ios as { isIosBase?: boolean }).isIosBase === true ? call() : withAddedMembers(ios, call);
}

function withAddedMembers<T>(ios: IosFormat, call: () => T): T {
  const missing = Object.entries(controlsOf(ios)).filter(([name]) => !(name in ios));
  if (missing.length === 0 || !Object.isExtensible(ios)) return call();
  const undos = missing.map(([name, member]) => addMember(ios, name, member));
  for (const name of ['flags', 'precision'] as const) {
    // One that declares no parameter may ignore a new value.
    if (ios[name]?.length === 0) undos.push(addMember(ios, name, settable(ios[name].bind(ios))));
  }
  try {
    return call();
  } finally {
    for (const undo of undos.reverse()) undo();
  }
}

/** Gives an object a member, and returns what undoes that. A member that was assigned meanwhile stays. */
function addMember(target: object, name: string, value: unknown): () => void {
  const own = Object.getOwnPropertyDescriptor(target, name);
  Reflect.defineProperty(target, name, { value, writable: true, configurable: true });
  return () => {
    if (Reflect.get(target, name) !== value) return;
    if (own) Reflect.defineProperty(target, name, own);
    else Reflect.deleteProperty(target, name);
  };
}

/** One set for each object, so that its words last from call to call, as a stream's do. */
const controlsByIos = /* @__PURE__ */ new WeakMap<IosFormat, object>();

function controlsOf(ios: IosFormat): object {
  if (!controlsByIos.has(ios)) controlsByIos.set(ios, createControls(ios));
  return controlsByIos.get(ios)!;
}

function createControls(ios: IosFormat): object {
  const iwords = new Map<number, number>();
  const pwords = new Map<number, unknown>();
  return {
    setf: (bits: number, mask = bits): number => ios.flags((ios.flags() & ~mask) | (bits & mask)),
    unsetf: (bits: number): void => void ios.flags(ios.flags() & ~bits),
    iword(index: number, value?: number): number {
      const previous = iwords.get(index) ?? 0;
      if (value !== undefined) iwords.set(index, value);
      return previous;
    },
    pword(index: number, ...value: [value?: unknown]): unknown {
      const previous = pwords.get(index);
      if (value.length > 0) pwords.set(index, value[0]);
      return previous;
    },
  };
}

/** Makes an accessor take a value even if it ignores its argument. That value holds until its own answer changes. */
function settable(own: Accessor): Accessor {
  let kept: { value: number; inPlaceOf: number } | undefined;
  return (value) => {
    const answer = own();
    if (kept?.inPlaceOf !== answer) kept = undefined;
    const previous = kept?.value ?? answer;
    if (value !== undefined) {
      own(value);
      kept = { value, inPlaceOf: own() };
    }
    return previous;
  };
}
