import { withCompleteIos } from '../complete-ios.js';
import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId } from '../facet.js';
import type { IosFormat, Sink } from '../ios.js';
import { compilePattern } from './pattern/compile.js';
import { OWN_PUNCT, punctOf } from './own-punct.js';
import type { TimePunct } from './time-punct.js';
import { completeTm, momentOf } from './tm.js';
import type { Tm } from './tm.js';
import { modifierOf, requireSpecifier, tokenize } from './pattern/tokens.js';
import { writeTime } from './pattern/write.js';

/** `std::time_put`: writes a {@link Tm} as glibc's `strftime` does. */
export class TimePut extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId('TimePut', 'time', () => new TimePut());

  /** @internal */
  declare readonly [OWN_PUNCT]: TimePunct | undefined;

  /** @param punct The names and patterns to use. The default is the stream's. */
  constructor(punct?: TimePunct) {
    super();
    this[OWN_PUNCT] = punct;
  }

  /** Copies the pattern's text, and calls `doPut` for each specifier. Members left out of `tm` are zero. */
  put(out: Sink, ios: IosFormat, fill: string, tm: Partial<Tm>, pattern: string): void {
    const whole = completeTm(tm);
    const tokens = tokenize(pattern);
    // Refuses a pattern that is past a limit before any of it is written.
    compilePattern(pattern, punctOf(this, ios), 'c');
    for (const token of tokens) {
      const { letter } = token;
      if (letter) withCompleteIos(ios, () => this.doPut(out, ios, fill, whole, letter, modifierOf(token)));
      else out.write(token.text);
    }
  }

  /**
   * C++'s `put` for one specifier: one call of `doPut`.
   *
   * @param format The specifier's letter.
   * @param modifier `E` or `O`.
   */
  putField(out: Sink, ios: IosFormat, fill: string, tm: Partial<Tm>, format: string, modifier = ''): void {
    requireSpecifier(format, modifier);
    withCompleteIos(ios, () => this.doPut(out, ios, fill, completeTm(tm), format, modifier));
  }

  /**
   * Writes one specifier. An unknown one is copied.
   *
   * @param format The specifier's letter.
   * @param modifier What stands between the `%` and the letter, such as `E` or `-`.
   */
  protected doPut(out: Sink, ios: IosFormat, _fill: string, tm: Tm, format: string, modifier: string): void {
    out.write(
      writeTime(compilePattern(`%${modifier}${format}`, punctOf(this, ios), 'c').nodes, momentOf(tm)),
    );
  }
}
