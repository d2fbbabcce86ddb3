// A grammar is a list of tiers. A tier has forms, a form is a sequence of choices, and a choice is a list of
// patterns. Forms are stored as a tree, in which those that start alike share their start.
import type { TimeNode } from '../../../pattern/node.js';
import type { Field } from '../../../pattern/specifiers.js';
import { lookaheadOfPattern } from '../lookahead.js';

/** How strictly a pattern is matched. In a `style`, commas and a last dot are optional. In `iso`, widths are fixed. */
export type Strictness = 'pattern' | 'style' | 'iso';

/** A further condition on the piece of a text that a pattern has matched. */
export type Guard = (text: string, start: number, end: number) => boolean;

/** One pattern of a date, of a time or of what joins them. */
export interface Alternative {
  readonly nodes: readonly TimeNode[];
  readonly strictness: Strictness;
  /** Whether the locale writes it. A message names any other pattern only if the text starts like it. */
  readonly isOwn: boolean;
  /** Whether names are read only as they are written, so that a longer spelling takes nothing of what follows. */
  readonly exactNames?: boolean;
  /** A field that its words stand for, as "noon" does for the hour 12. */
  readonly implies?: readonly [Field, number];
  readonly guard?: Guard;
}

/** The empty pattern, which makes a choice optional. */
export const NOTHING: Alternative = { nodes: [], strictness: 'style', isOwn: false };

/** The patterns that may stand at one place of a form. */
export type Choice = readonly Alternative[];

/** One way to write a whole text. */
export type Form = readonly Choice[];

/** A node of the tree. */
export interface FormNode {
  readonly choice: Choice;
  /** How a text of each pattern starts. */
  readonly lookaheads: readonly number[];
  readonly next: FormNode[];
  /** Whether a text may end here. */
  mayEnd: boolean;
}

/** Forms of equal standing, of which the first that fits is taken. */
export interface Tier {
  readonly forms: readonly FormNode[];
  /** Forms that may give the same text another meaning, in which case it is refused. */
  readonly rivals: readonly (readonly FormNode[])[];
}

function treeOf(forms: readonly Form[]): FormNode[] {
  const roots: FormNode[] = [];
  for (const form of forms.filter((choices) => choices.every((choice) => choice.length > 0))) {
    let siblings = roots;
    form.forEach((choice, i) => {
      let node = siblings.find((each) => each.choice === choice);
      if (!node) {
        node = {
          choice,
          lookaheads: choice.map(({ nodes }) => lookaheadOfPattern(nodes)),
          next: [],
          mayEnd: false,
        };
        siblings.push(node);
      }
      node.mayEnd ||= i === form.length - 1;
      siblings = node.next;
    });
  }
  return roots;
}

/** The tier of some forms, and of each set of their rivals. */
export function tierOf(forms: readonly Form[], rivals: readonly (readonly Form[])[] = []): Tier {
  return { forms: treeOf(forms), rivals: rivals.map(treeOf).filter((tree) => tree.length > 0) };
}
