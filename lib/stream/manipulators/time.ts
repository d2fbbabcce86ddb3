import { TimeGet } from '../../../facets/time/time-get.js';
import { TimePut } from '../../../facets/time/time-put.js';
import { completeTm } from '../../../facets/time/tm.js';
import type { Tm } from '../../../facets/time/tm.js';
import { requirePattern } from '../../../facets/time/pattern/tokens.js';
import { checked, input } from '../input.js';
import { output } from '../output.js';
import type { Extractor, Inserter } from '../protocols.js';

/**
 * `std::put_time`: writes a {@link Tm} by a `strftime` pattern. Members left out are zero.
 *
 * @example
 * out.insert(putTime(gmtime(0), '%e %B %Y')); // ' 1 January 1970'
 */
export function putTime(tm: Partial<Tm>, pattern: string): Inserter {
  const whole = completeTm(tm);
  requirePattern(pattern);
  return {
    insertInto: (stream) =>
      output(
        stream,
        (out, ios) => ios.getloc().use(TimePut).put(out, ios, ios.fill(), whole, pattern),
        undefined,
      ),
  };
}

/** `std::get_time`: reads a {@link Tm} by a `strptime` pattern. Members not read come from `start`, or are zero. */
export function getTime(pattern: string, start: Partial<Tm> = {}): Extractor<Tm> {
  const whole = completeTm(start);
  requirePattern(pattern);
  return {
    extractFrom: (stream) =>
      input(stream, false, (source, ios) =>
        checked(ios.getloc().use(TimeGet).get(source, ios, pattern, whole), isTm),
      ),
  };
}

function isTm(value: Tm): boolean {
  try {
    completeTm(value);
    return true;
  } catch {
    return false;
  }
}
