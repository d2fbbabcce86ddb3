// The forms that a format reads, as a tree in which forms that start alike share their start.
import type { TimeNode } from '../../../pattern/node.js';
import { openingOfPart } from '../openings.js';

/** A caller's pattern has its punctuation; a style may lose commas and a last dot; ISO 8601 has fixed widths. */
export type Manner = 'pattern' | 'style' | 'iso';

/** A date, a time or what joins them. */
export interface Part {
  readonly nodes: readonly TimeNode[];
  readonly manner: Manner;
  /** Whether it is one that the locale writes. Of the others, messages speak only once a text has begun like them. */
  readonly isOwn: boolean;
  /** Whether names are read only as they are written, so that a longer spelling takes nothing of what follows. */
  readonly exactNames?: boolean;
}

/** Parts of which any one may stand at a place. */
export type Choice = readonly Part[];

/** One way to write a whole text. */
export type Form = readonly Choice[];

/** A place in the tree. */
export interface Step {
  readonly parts: Choice;
  /** How a text of each part starts. */
  readonly openings: readonly number[];
  readonly next: Step[];
  /** Whether a text may end here. */
  mayEnd: boolean;
}

/** Forms of equal standing, of which the first that fits is taken. */
export interface Tier {
  readonly forms: readonly Step[];
  /** Forms that may give the same text another meaning, in which case it is refused. */
  readonly rivals: readonly (readonly Step[])[];
}

function treeOf(forms: readonly Form[]): Step[] {
  const roots: Step[] = [];
  for (const form of forms.filter((choices) => choices.every((parts) => parts.length > 0))) {
    let steps = roots;
    form.forEach((parts, i) => {
      let step = steps.find((each) => each.parts === parts);
      if (!step) {
        step = { parts, openings: parts.map(({ nodes }) => openingOfPart(nodes)), next: [], mayEnd: false };
        steps.push(step);
      }
      step.mayEnd ||= i === form.length - 1;
      steps = step.next;
    });
  }
  return roots;
}

/** The tier of some forms, and of each set of their rivals. */
export function tierOf(forms: readonly Form[], rivals: readonly (readonly Form[])[] = []): Tier {
  return { forms: treeOf(forms), rivals: rivals.map(treeOf).filter((tree) => tree.length > 0) };
}
