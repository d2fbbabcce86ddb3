// Tables and `format` write millions of bare decimals. With no marks or symbols to place, joining two or three
// kept texts is faster than a stencil.
import { POWERS_OF_TEN } from './digits/round.js';

const KEPT_BELOW = 1000;

/** Writes a run of digits of one length after a mark, such as `.07`. It keeps the text of short runs. */
class Run {
  readonly #texts = new Array<string>(KEPT_BELOW).fill('');

  constructor(
    private readonly mark: string,
    private readonly length: number,
  ) {}

  text(value: number): string {
    // As an integer, the value indexes an array much faster.
    return value < KEPT_BELOW ? (this.#texts[value | 0] ||= this.#spell(value)) : this.#spell(value);
  }

  #spell(value: number): string {
    return this.mark + `${value}`.padStart(this.length, '0');
  }
}

/** The runs that decimals are made of. */
class Runs {
  readonly positive = new Run('', 0);
  readonly negative = new Run('-', 0);
  readonly thousand = new Run('', 3);
  /** By the number of decimals. */
  readonly fractions: Run[] = [];
}

let runs: Runs | undefined;

/** A text such as `-1234.50`, from a safe integer whose last `places` digits are the fraction. */
export function plainDecimal(isNegative: boolean, scaled: number, places: number): string {
  const { positive, negative, thousand, fractions } = (runs ??= new Runs());
  const unit = POWERS_OF_TEN[places]!;
  let whole = Math.floor(scaled / unit);
  let text = places > 0 ? (fractions[places] ??= new Run('.', places)).text(scaled - whole * unit) : '';
  while (whole >= KEPT_BELOW) {
    const rest = Math.floor(whole / KEPT_BELOW);
    text = thousand.text(whole - rest * KEPT_BELOW) + text;
    whole = rest;
  }
  return (isNegative ? negative : positive).text(whole) + text;
}
