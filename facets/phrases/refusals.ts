import { characterAt, errorIn, found, refuse } from '../parse-error.js';
import type { ParseErrorCode, ParseErrorDetails, Refusal } from '../parse-error.js';
import { excerpt } from '../support/excerpt.js';
import { skipBlanks } from '../text/read-pattern.js';

/** Refuses a text for a problem at an index. */
export function refuseAt(
  text: string,
  index: number,
  code: ParseErrorCode,
  problem: string,
  details: ParseErrorDetails,
): Refusal {
  return refuse(() => errorIn(text, index, code, problem, details));
}

/** Refuses a text that stops being a phrase at `position`. The sample is written only if someone asks why. */
export function refuseUnexpected(
  text: string,
  position: number,
  noun: string,
  sample: () => string,
  isIncomplete: () => boolean = () => false,
): Refusal {
  return refuse(() => {
    const index = isIncomplete() ? text.length : skipBlanks(text, position);
    const code = skipBlanks(text, 0) === text.length ? 'empty' : 'unexpected-character';
    const expected = sample();
    const problem = `Expected ${noun} such as ${excerpt(expected)}, ${found(text, index)}`;
    const details = { reason: code, expected, found: characterAt(text, index) };
    return errorIn(text, index, code, problem, details, index === text.length);
  });
}

/** Refuses a text that has several readings. */
export function refuseAmbiguous(
  text: string,
  readings: readonly string[],
  advice: string,
  option?: string,
): Refusal {
  const problem = `Expected one reading, found ${readings.join(' or ')} (${advice})`;
  const details = { reason: 'ambiguous', readings, ...(option && { option }) };
  return refuseAt(text, skipBlanks(text, 0), 'unexpected-character', problem, details);
}

/** Refuses a count whose whole digits a number cannot hold. */
export function refuseTooLarge(text: string, index: number): Refusal {
  const max = Number.MAX_SAFE_INTEGER;
  return refuseAt(text, index, 'out-of-range', `Expected a count of at most ${max}`, {
    reason: 'too-large',
    max,
  });
}
