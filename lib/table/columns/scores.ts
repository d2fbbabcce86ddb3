// Gives each candidate format of a column one score. Hundreds of points choose the kind, and single points the
// decimal mark or the order.
import type { FormatScore } from '../column.js';
import type { ColumnSample } from './column-sample.js';
import { orderInName } from './names.js';
import { ALL_CELLS, KIND_PRIORS } from './priors.js';
import type { Prior } from './priors.js';
import { countFittingOnly } from './trials.js';
import type { KindTrials, Trial } from './trials.js';

const POINTS = {
  /** The cells clearly call for another format of the same kind. */
  ruledOut: -500,
  /** A column of amounts is filled just where this one is blank, as a debit is beside a credit. */
  pairedWithAmounts: 700,
  /** The name is that of the kind, so that half of the cells are enough. */
  namedKind: 160,
  /** Bare digits under a name such as "Invoice" or "Amount" are no dates. */
  namedOtherKind: -1000,
  namedOrder: 4,
  provedBySameShape: 2,
  /** This is only as much as the hint, so the two leave a column ambiguous where they disagree. */
  provedByOtherShape: 1,
  hinted: 1,
};

/** A kind's trials, with those that the cells allow. */
export interface Kind extends KindTrials {
  readonly allowed: readonly Trial[];
}

/** A decimal mark or an order that a column's own cells prove. */
export interface Proof {
  /** `undefined` if it is in an earlier table of the file. */
  readonly column: number | undefined;
  readonly kind: Kind['kind'];
  readonly shape: string | undefined;
  readonly choice: string;
}

/** What the rest of the file says about a column. */
export interface FileEvidence {
  readonly proofs: readonly Proof[];
  readonly isPairedWithAmounts: boolean;
  /** Whether the hint may make a choice. It may not where the file is plainly from elsewhere. */
  readonly trustsHint: (choice: string) => boolean;
}

/** A format and its score. */
export interface Candidate {
  readonly kind: Kind;
  readonly trial: Trial;
  readonly score: FormatScore;
  /** The sibling that supports it, if any. */
  readonly proof: Proof | undefined;
}

/** Whether some cells call for one allowed format and some for another. Nothing outside them may then choose. */
export function hasConflict({ allowed, cells }: Kind): boolean {
  return allowed.some((trial) => allowed.some((rival) => countFittingOnly(cells, trial, rival) > 0));
}

function pointsOfName({ kind, cells }: Kind, { role }: ColumnSample, priors: readonly Prior[]): number {
  const excused = priors.filter(
    ({ against, unless }) => unless === role && role !== undefined && against.includes(kind),
  );
  const refund = excused.reduce((sum, { points = ALL_CELLS }) => sum + points, 0);
  if (role === (kind === 'number' ? 'amount' : kind)) return refund + POINTS.namedKind;
  const isBare = cells.length > 0 && cells.every(({ text }) => !/\d\D|\D\d/.test(text));
  return kind === 'date' && role !== undefined && isBare ? POINTS.namedOtherKind : refund;
}

/** Scores the formats of one kind. */
export function candidatesOf(
  kind: Kind,
  sample: ColumnSample,
  priors: readonly Prior[],
  file: FileEvidence,
): Candidate[] {
  const { allowed, trials, read, shape } = kind;
  const share = Math.round((ALL_CELLS * read) / Math.max(sample.total, 1));
  const against = priors.filter((prior) => prior.against.includes(kind.kind));
  const prior = against.reduce((sum, { points = ALL_CELLS }) => sum - points, KIND_PRIORS[kind.kind]);
  const paired = kind.kind === 'number' && file.isPairedWithAmounts ? POINTS.pairedWithAmounts : 0;
  const named = pointsOfName(kind, sample, priors);
  const isOpen = allowed.length > 1 && !hasConflict(kind);
  const hinted = isOpen ? kind.hinted?.(allowed) : undefined;
  return trials.map((trial) => {
    const choice = isOpen && allowed.includes(trial) ? trial.choice : undefined;
    const proofs = file.proofs.filter((proof) => proof.choice === choice && proof.kind === kind.kind);
    const proof =
      proofs.find((each) => each.shape === shape) ?? (kind.kind === 'number' ? proofs[0] : undefined);
    const parts = {
      cells: share + (allowed.includes(trial) ? 0 : POINTS.ruledOut),
      siblings:
        paired + (!proof ? 0 : proof.shape === shape ? POINTS.provedBySameShape : POINTS.provedByOtherShape),
      name: named + (choice !== undefined && choice === orderInName(sample.name) ? POINTS.namedOrder : 0),
      hint: choice !== undefined && choice === hinted && file.trustsHint(choice) ? POINTS.hinted : 0,
      prior,
    };
    const score = Object.values(parts).reduce((sum, points) => sum + points);
    return { kind, trial, proof, score: { format: trial.format, score, ...parts } };
  });
}
