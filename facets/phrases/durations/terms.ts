// A duration is read as terms, such as "2 h" and "45 m". A term may stand for several units, until its
// neighbours settle which.
import type { ParseResult } from '../../parse-error.js';
import { Fit } from '../count-reader.js';
import { refuseAmbiguous, refuseAt, refuseTooLarge } from '../refusals.js';
import { DURATION_UNITS, Unit } from './data.js';
import type { DurationFields, DurationUnit } from './data.js';
import { isoOfDuration, readIso } from './iso.js';

/** One thing that a term may mean. */
export interface Candidate {
  readonly unit: Unit;
  /** A plain decimal. */
  readonly amount: string;
  /** The higher, the closer the text is to this unit's name. */
  readonly fit: Fit;
  /** Whether the number has no name, and so is only the unit after that of the term before it. */
  readonly isBare?: boolean;
}

/** A number with its unit. */
export interface Term {
  readonly start: number;
  readonly candidates: readonly Candidate[];
}

/** The unit that a fraction of each unit is counted in, and how many of those make one. A month has none. */
const SMALLER: Readonly<Partial<Record<DurationUnit, readonly [DurationUnit, bigint]>>> = {
  years: ['months', 12n],
  weeks: ['days', 7n],
  days: ['hours', 24n],
  hours: ['minutes', 60n],
  minutes: ['seconds', 60n],
  seconds: ['milliseconds', 1000n],
  milliseconds: ['microseconds', 1000n],
  microseconds: ['nanoseconds', 1000n],
};

/** Every choice of one candidate for each term in which the units fall. There are at most 252. */
function fallingChoices(terms: readonly Term[]): Candidate[][] {
  let choices: Candidate[][] = [[]];
  for (const { candidates } of terms) {
    choices = choices.flatMap((choice) => {
      const previous = choice.at(-1)?.unit ?? -1;
      const fitting = candidates.filter(({ unit, isBare }) =>
        isBare ? unit === previous + 1 : unit > previous,
      );
      return fitting.map((candidate) => [...choice, candidate]);
    });
  }
  return choices;
}

/** A unit that follows its neighbour directly counts too, so that the "m" of "5m 30s" is minutes. */
function scoreOf(choice: readonly Candidate[]): number {
  return choice.reduce((sum, { unit, fit }, i) => sum + fit + Number(choice[i - 1]?.unit === unit - 1), 0);
}

/** Whatever the format itself writes as the text comes first, and no score may choose between two such values. */
function bestOf(choices: readonly Candidate[][]): Candidate[][] {
  const written = choices.filter((choice) => choice.every(({ fit }) => fit === Fit.own));
  if (written.length > 0) return written;
  const scores = choices.map(scoreOf);
  const best = Math.max(...scores);
  return choices.filter((_, i) => scores[i] === best);
}

/** The duration that the terms of a text add up to. */
export function durationOfTerms(text: string, terms: readonly Term[]): ParseResult<DurationFields> {
  const [choice, other] = bestOf(fallingChoices(terms));
  if (!choice) return inAnyOrder(text, terms);
  if (!other) return addUp(text, terms, choice);
  const { unit } = choice.find((candidate, i) => candidate.unit !== other[i]!.unit)!;
  const advice = 'write the unit out, or give the style that it is written in';
  return refuseAmbiguous(text, [isoOf(choice), isoOf(other)], advice, DURATION_UNITS[unit]);
}

/** The terms of a text in ISO 8601, or `undefined` for any other. */
export function isoTerms(text: string): Term[] | undefined {
  return readIso(text)?.map((amount) => ({ start: 0, candidates: [{ ...amount, fit: Fit.loose }] }));
}

/** One reading of a text, for a message. */
export function isoOf(choice: readonly Candidate[]): string {
  // Decimals are put together from whole seconds and their parts.
  const amountOf = ({ unit, amount }: Candidate): number =>
    unit < Unit.seconds ? Number(amount) : parseInt(amount);
  return isoOfDuration(
    Object.fromEntries(choice.map((each) => [DURATION_UNITS[each.unit]!, amountOf(each)] as const)),
  );
}

/** Units that do not fall are read only if each is beyond doubt. */
function inAnyOrder(text: string, terms: readonly Term[]): ParseResult<DurationFields> {
  const choice: Candidate[] = [];
  for (const { start, candidates } of terms) {
    const [only, other] = candidates;
    if (other || only!.isBare) {
      const problem = 'Expected units from the largest to the smallest, each with its name';
      return refuseAt(text, start, 'unexpected-character', problem, { reason: 'unit-order' });
    }
    if (choice.some(({ unit }) => unit === only!.unit)) {
      const field = DURATION_UNITS[only!.unit]!;
      const details = { reason: 'repeated-unit', field };
      return refuseAt(text, start, 'unexpected-character', `Expected ${field} only once`, details);
    }
    choice.push(only!);
  }
  return addUp(text, terms, choice);
}

function addUp(
  text: string,
  terms: readonly Term[],
  choice: readonly Candidate[],
): ParseResult<DurationFields> {
  const sign = choice[0]!.amount.startsWith('-') ? -1 : 1;
  const smallest = Math.max(...choice.map(({ unit }) => unit));
  const amounts = DURATION_UNITS.map(() => 0);
  for (const [i, { unit, amount }] of choice.entries()) {
    const { start } = terms[i]!;
    if (amount.startsWith('-') && sign > 0) {
      const problem = 'Expected a sign only before the first number';
      return refuseAt(text, start, 'unexpected-character', problem, { reason: 'misplaced-sign' });
    }
    const [whole, decimals = ''] = amount.replace('-', '').split('.');
    amounts[unit] = Number(whole);
    if (!Number.isSafeInteger(amounts[unit])) return refuseTooLarge(text, start);
    if (/[1-9]/.test(decimals) && (unit !== smallest || !spread(decimals, unit, amounts))) {
      const field = DURATION_UNITS[unit]!;
      const problem = `Expected whole ${field}, or decimals of the last unit that smaller units hold exactly`;
      return refuseAt(text, start, 'too-precise', problem, { reason: 'inexact-fraction', field });
    }
  }
  const fields: Partial<Record<DurationUnit, number>> = {};
  for (const [unit, name] of DURATION_UNITS.entries()) if (amounts[unit]) fields[name] = sign * amounts[unit];
  return { ok: true, value: fields };
}

/** Counts the decimals of a unit in the smaller ones. Says whether nothing is left over. */
function spread(decimals: string, unit: Unit, amounts: number[]): boolean {
  const denominator = 10n ** BigInt(decimals.length);
  let numerator = BigInt(decimals);
  for (let step = SMALLER[DURATION_UNITS[unit]!]; step && numerator > 0n; step = SMALLER[step[0]]) {
    numerator *= step[1];
    amounts[DURATION_UNITS.indexOf(step[0])] = Number(numerator / denominator);
    numerator %= denominator;
  }
  return numerator === 0n;
}
