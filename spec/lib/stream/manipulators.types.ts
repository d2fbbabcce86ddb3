import { endl, fixed, ws } from 'imbue-js';
import type { IosBase, IStream, OStream } from 'imbue-js';
import { durationLong } from 'imbue-js/chrono';

// A call gives its stream back.
export const chained = (out: OStream): OStream => endl(fixed(out).insert(1.5));
export const word = (input: IStream): string | undefined => ws(input).getline();

// A program may also return the call where it declares no result.
export const money = (ios: IosBase): void => fixed(ios);
export const named = (ios: IosBase): void => durationLong(ios);
export const finish = (out: OStream): void => endl(out);
