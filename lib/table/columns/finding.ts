// Turns a column's scores into its format, and says why.
import { NumPunct } from '../../../facets/numeric/num-punct.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { foldText } from '../../../facets/support/fold.js';
import { decimalImpliedBy } from '../../everyday/number-candidates.js';
import type { Column, ColumnFormat, DateOrder } from '../column.js';
import { cellParser } from './cell-parser.js';
import type { SampleFacts } from './cell-parser.js';
import { DECIMAL_MARKS, isNumberFormat, ORDER_NAMES } from './column-format.js';
import type { ColumnSample } from './column-sample.js';
import type { Prior } from './priors.js';
import { hasConflict } from './scores.js';
import type { Candidate, Proof } from './scores.js';
import type { Settings } from './settings.js';
import { disputedCells } from './trials.js';

/** What detection found out about a column. */
export interface Finding extends Omit<Column, 'kind' | 'tryParse'> {
  /** Whether a cell ruled out every other decimal mark or order. */
  readonly isProven?: boolean;
  /** What its cells prove for other columns. */
  readonly proof?: Proof | undefined;
  readonly facts?: SampleFacts | undefined;
}

const PLAIN_REASONS = {
  number: 'The cells are the same with either decimal mark',
  date: 'Each date has one reading',
  time: 'The cells are times of day',
  text: 'Too few cells are numbers, dates or times',
};

function describeChoice({ kind, trial: { choice } }: Candidate): string {
  return kind.kind === 'date'
    ? `the order is ${ORDER_NAMES[choice as DateOrder]}`
    : `the decimal mark is ${excerpt(choice!)}`;
}

/** A format that the hint chose takes no group mark that the hint itself would not read. */
function assumed(format: ColumnFormat, { locale }: Settings): ColumnFormat {
  if (!isNumberFormat(format) || format.group !== undefined) return format;
  const readsBoth = DECIMAL_MARKS.every((mark) => decimalImpliedBy(mark, locale) === format.decimal);
  const group = foldText(locale.use(NumPunct).thousandsSep());
  return readsBoth || group.length !== 1 || group === format.decimal ? format : { ...format, group };
}

function choose(ranked: readonly Candidate[], settings: Settings): Finding {
  const best = ranked[0]!;
  const { kind, trial, score, proof } = best;
  const { allowed, cells, facts } = kind;
  if (allowed.length === 1) {
    const shown = cells.find(
      (_, i) =>
        typeof trial.values[i] === 'string' &&
        kind.trials.every((other) => other === trial || other.values[i] === undefined),
    );
    const isProven = kind.trials.length > 1;
    const reason = isProven
      ? `${shown ? `${excerpt(shown.text)} shows` : 'The cells show'} that ${describeChoice(best)}`
      : PLAIN_REASONS[kind.kind];
    return { format: trial.format, basis: 'values', reason, isProven, facts };
  }
  const [disputed] = disputedCells(allowed);
  const readings = new Set(allowed.flatMap(({ values }) => values[disputed ?? -1] ?? []));
  const doubt = `${excerpt(cells[disputed ?? -1]?.text ?? '')} may be ${[...readings].join(' or ')}`;
  const leaders = ranked.filter((each) => each.kind === kind && each.score.score === score.score);
  if (leaders.length > 1) {
    const isMixed = hasConflict(kind);
    if (disputed === undefined && !isMixed)
      return { format: kind.open, basis: 'values', reason: PLAIN_REASONS[kind.kind], facts };
    const reason = isMixed
      ? `In some cells ${describeChoice(best)}, and in others ${describeChoice(leaders[1]!)}`
      : `${doubt}, and nothing settles it`;
    return {
      format: kind.open,
      basis: 'ambiguous',
      reason,
      candidates: allowed.map(({ format }) => format),
      facts,
    };
  }
  const runnerUp = ranked.find((each) => each !== best && each.kind === kind)!;
  const isByHint = score.score - score.hint <= runnerUp.score.score;
  const source = isByHint
    ? 'the locale suggests'
    : score.name > runnerUp.score.name
      ? 'its name says'
      : `${proof?.column === undefined ? 'an earlier table' : `column ${proof.column + 1}`} shows`;
  return {
    format: isByHint ? assumed(trial.format, settings) : trial.format,
    basis: isByHint && disputed !== undefined ? 'locale' : 'values',
    reason:
      disputed === undefined ? PLAIN_REASONS[kind.kind] : `${doubt}; ${source} that ${describeChoice(best)}`,
    facts: isByHint && facts ? { ...facts, isDecimalAssumed: true } : facts,
  };
}

/** The same finding, but ambiguous if the sign of its credits is unknown. */
export function withCreditDoubt(finding: Finding): Finding {
  const { format, candidates = [format] } = finding;
  if (!isNumberFormat(format) || format.credit !== 'unknown') return finding;
  return {
    ...finding,
    basis: 'ambiguous',
    reason: 'Amounts marked CR stand among bare ones, so either may be negative',
    candidates: candidates.flatMap((each) =>
      (['positive', 'negative'] as const).map((credit) => ({ ...each, credit })),
    ),
  };
}

/** The finding of a column's candidates, which are in the order of their scores. */
export function findingOf(
  ranked: readonly Candidate[],
  sample: ColumnSample,
  priors: readonly Prior[],
  settings: Settings,
): Finding {
  const scores = ranked.map(({ score }) => score);
  if (ranked[0]!.kind.kind !== 'text') return { ...withCreditDoubt(choose(ranked, settings)), scores };
  const prior = priors.find(
    ({ against, points }) =>
      points === undefined && ranked.some(({ kind }) => kind.read > 0 && against.includes(kind.kind)),
  );
  const looksLike = prior ?? priors.find(({ points }) => points === undefined);
  const reason =
    sample.total === 0
      ? 'No cell has a value'
      : looksLike
        ? `The cells look like ${looksLike.looksLike}`
        : PLAIN_REASONS.text;
  return { format: { kind: 'text' }, basis: 'values', reason, scores };
}

/** The public face of a finding. */
export function columnOf(
  { format, basis, reason, candidates, scores, facts }: Finding,
  settings: Settings,
): Column {
  const tryParse = cellParser(format, settings, facts);
  return {
    kind: format.kind,
    basis,
    reason,
    format,
    tryParse,
    ...(candidates && { candidates }),
    ...(scores && { scores }),
  };
}
