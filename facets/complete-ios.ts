import type { IosFormat } from './ios.js';
import { memoize } from './support/memoize.js';

type Accessor = (value?: number) => number;

/** What a public member of a facet hands to its `do…` member: a stream as it is, and a plain object completed. */
export function completeIos(ios: IosFormat): IosFormat {
  // A stream is told by one look, because this is on the path of every number.
  return (ios as { isIosBase?: boolean }).isIosBase === true ? ios : completeObject(ios);
}

function completeObject(ios: IosFormat): IosFormat {
  return 'setf' in ios && 'unsetf' in ios && 'iword' in ios && 'pword' in ios ? ios : completionOf(ios);
}

/** One for each object, so that settings last from call to call, as they do in a stream. */
const completionOf = /* @__PURE__ */ memoize((plain: IosFormat): IosFormat => {
  const flags = settable((value) => plain.flags(value));
  const iwords = new Map<number, number>();
  const pwords = new Map<number, unknown>();
  const members: IosFormat = {
    flags,
    precision: settable((value) => plain.precision(value)),
    width: (width) => plain.width(width),
    getloc: () => plain.getloc(),
    setf: (bits: number, mask = bits) => flags((flags() & ~mask) | (bits & mask)),
    unsetf: (bits: number) => void flags(flags() & ~bits),
    iword(index: number, value?: number) {
      if ('iword' in plain) return plain.iword(index, value);
      const previous = iwords.get(index) ?? 0;
      if (value !== undefined) iwords.set(index, value);
      return previous;
    },
    pword(index: number, ...value: [value?: unknown]) {
      if ('pword' in plain) return plain.pword(index, ...value);
      const previous = pwords.get(index);
      if (value.length > 0) pwords.set(index, value[0]);
      return previous;
    },
  };
  // Any other member of the object shows through.
  return Object.setPrototypeOf(members, plain) as IosFormat;
});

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
