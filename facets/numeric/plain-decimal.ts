import { NumPunct } from './num-punct.js';
import { Numerals } from './numerals.js';
import { Stencils } from './stencils.js';

let positive: Stencils | undefined;
let negative: Stencils | undefined;

function classicStencils(sign: string): Stencils {
  return new Stencils(new Numerals(new NumPunct()), sign);
}

/** A text such as `-1234.50`, from a safe integer whose last `places` digits are the fraction. */
export function plainDecimal(isNegative: boolean, scaled: number, places: number): string {
  const stencils = isNegative ? (negative ??= classicStencils('-')) : (positive ??= classicStencils(''));
  return stencils.write(scaled, places);
}
