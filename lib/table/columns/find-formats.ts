// Finds the formats of a table's columns together: first from each one's own cells, then with what its siblings prove.
import { TimePunct } from '../../../facets/time/time-punct.js';
import type { ColumnFormat } from '../column.js';
import type { TypedCell } from '../sources/source.js';
import { isBlank } from './cell-text.js';
import { isDateFormat, isNumberFormat, isOpen } from './column-format.js';
import { sampleOf } from './column-sample.js';
import type { ColumnSample } from './column-sample.js';
import { tryDates, tryTimes } from './date-trials.js';
import { findingOf } from './finding.js';
import type { Finding } from './finding.js';
import { tryNumbers } from './number-trials.js';
import { priorsOf } from './priors.js';
import type { Prior } from './priors.js';
import { candidatesOf } from './scores.js';
import type { Candidate, FileEvidence, Proof } from './scores.js';
import type { Settings } from './settings.js';
import { allowedTrials } from './trials.js';
import type { KindTrials } from './trials.js';

/** A column as the rows of a sample have it. */
export interface ColumnInput {
  readonly name: string | null;
  readonly cells: readonly (string | TypedCell)[];
  /** As much of its format as is known. */
  readonly given?: ColumnFormat | undefined;
}

/** Scripts whose countries write a decimal point, and those whose countries write a comma. */
const POINT_SCRIPTS =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Hebrew}\p{sc=Devanagari}]/u;
const COMMA_SCRIPTS = /[\p{sc=Cyrillic}\p{sc=Greek}]{3}/u;

function plainKind(format: ColumnFormat): KindTrials {
  return { kind: 'text', open: format, cells: [], read: 0, trials: [{ format, values: [] }] };
}

/** The kinds that have a chance. Trying dates takes long, and none beats numbers that read every cell without a doubt. */
function kindsOf(
  sample: ColumnSample,
  priors: readonly Prior[],
  settings: Settings,
  given: ColumnFormat | undefined,
): (KindTrials | undefined)[] {
  if (given && isNumberFormat(given)) return [tryNumbers(sample, settings, given)];
  if (given)
    return [isDateFormat(given) && isOpen(given) ? tryDates(sample, settings, given) : plainKind(given)];
  const [numbers, text] = [tryNumbers(sample, settings), plainKind({ kind: 'text' })];
  if (numbers?.read === sample.total && priors.length === 0 && sample.role !== 'date') return [numbers, text];
  return [numbers, tryDates(sample, settings), tryTimes(sample, settings), text];
}

/** The decimal marks that go with the script of a file's names, and with the way in which it writes its dates. */
function decimalsSuggestedBy(
  samples: readonly ColumnSample[],
  leaders: readonly Candidate[],
  { locale }: Settings,
): string[] {
  const names = samples.map(({ name }) => name).join(' ');
  const dates = leaders.filter(({ kind }) => kind.kind === 'date').map(({ kind }) => kind);
  const isWritten = (shape: RegExp): boolean =>
    dates.some(({ cells }) => cells.length > 0 && cells.every(({ text }) => shape.test(text)));
  const isMonthFirst = dates.some(
    ({ allowed, shape }) => shape === '/' && allowed.every(({ choice }) => choice === 'mdy'),
  );
  const hasForeignDots =
    isWritten(/^\d\d?\.\d\d?\.\d{4}/) && !locale.use(TimePunct).dateStyle('short').includes('.');
  return [
    ...(POINT_SCRIPTS.test(names) || isMonthFirst || isWritten(/^\d{4}[/年]/) ? ['.'] : []),
    ...(COMMA_SCRIPTS.test(names) || hasForeignDots ? [','] : []),
  ];
}

/** Whether one of two columns is filled just where the other is blank, and with something like an amount. */
function areAlternatives({ cells }: ColumnInput, other: ColumnInput): boolean {
  const isFilled = (cell: string | TypedCell | undefined): boolean =>
    typeof cell !== 'string' || !isBlank(cell);
  const isLikeAmount = (cell: string | TypedCell): boolean =>
    typeof cell !== 'string' || /^\P{L}*\d\S*[.,]\S+( \S{1,3})?\s*$|^\P{L}*$/u.test(cell);
  return (
    cells.some(isFilled) &&
    cells.every((cell, i) => !(isFilled(cell) && isFilled(other.cells[i])) && isLikeAmount(cell))
  );
}

/** Finds each column's format. What `earlier` tables prove counts where the table itself proves nothing. */
export function findFormats(
  inputs: readonly ColumnInput[],
  settings: Settings,
  earlier: readonly Proof[] = [],
): Finding[] {
  const samples = inputs.map(({ name, cells }) => sampleOf(name ?? '', cells, settings));
  const columns = samples.map((sample, i) => {
    const { given } = inputs[i]!;
    const priors = given ? [] : priorsOf(sample, settings);
    const kinds = kindsOf(sample, priors, settings, given).flatMap((kind) =>
      kind ? { ...kind, allowed: allowedTrials(kind) } : [],
    );
    const rank = (file: FileEvidence): Candidate[] =>
      kinds
        .flatMap((kind) => candidatesOf(kind, sample, priors, file))
        .sort((a, b) => b.score.score - a.score.score);
    return { given, priors, rank };
  });
  const leaders = columns.map(
    ({ rank }) => rank({ proofs: [], isPairedWithAmounts: false, trustsHint: () => false })[0]!,
  );
  const everyProof = leaders.flatMap(({ kind: { kind, shape, allowed, trials }, trial }, column): Proof[] =>
    allowed.length === 1 && trials.length > 1 ? [{ column, kind, shape, choice: trial.choice! }] : [],
  );
  const proofs = [
    ...new Map(everyProof.toReversed().map((proof) => [`${proof.choice} ${proof.shape}`, proof])).values(),
    ...earlier.filter(
      ({ kind, shape }) =>
        !everyProof.some((own) => own.kind === kind && (kind === 'number' || own.shape === shape)),
    ),
  ];
  const suggested = decimalsSuggestedBy(samples, leaders, settings);
  const isAgainstFile = (choice: string): boolean =>
    suggested.length > 0 &&
    choice.length === 1 &&
    !suggested.includes(choice) &&
    !proofs.some((proof) => proof.choice === choice);
  const trustsHint = (choice: string): boolean => settings.isHint && !isAgainstFile(choice);

  return columns.map(({ given, priors, rank }, i) => {
    const isPairedWithAmounts = [i - 1, i + 1].some(
      (j) => leaders[j]?.kind.kind === 'number' && areAlternatives(inputs[i]!, inputs[j]!),
    );
    const ranked = rank({ proofs, isPairedWithAmounts, trustsHint });
    if (!given || isOpen(given))
      return {
        ...findingOf(ranked, samples[i]!, priors, settings),
        proof: everyProof.find(({ column }) => column === i),
      };
    const { trial, kind } = ranked[0]!;
    return { format: trial.format, basis: 'option', reason: 'The format was given', facts: kind.facts };
  });
}
