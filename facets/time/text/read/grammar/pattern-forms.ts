// The forms that a caller's pattern stands for.
import type { Conventions } from '../../../pattern/compile.js';
import { nameSetOf } from '../../../pattern/name-sets.js';
import type { NameSet } from '../../../pattern/name-sets.js';
import { Kind } from '../../../pattern/specifiers.js';
import { withSeparator, withShortYear } from '../../layout/edits.js';
import type { Tokens } from '../../layout/edits.js';
import { tierOf } from './forms.js';
import type { Choice, Alternative, Tier } from './forms.js';
import { SEPARATORS } from './lenient-forms.js';
import { hasTouchingName } from './locale-forms.js';
import type { Plan } from '../../layout/plan.js';
import { standardForms } from './standard-forms.js';

function alternativeOf(plan: Plan, tokens: Tokens, changes?: Partial<Conventions>): Alternative {
  return { nodes: plan.compile(tokens, changes).nodes, strictness: 'pattern', isOwn: true };
}

/** Those of months and weekdays. */
function englishNames(key: string): NameSet | undefined {
  return /^O?[aAbBh]$/.test(key) ? nameSetOf(standardForms().english.punct, key, false) : undefined;
}

function asWritten(plan: Plan): Choice {
  const choice = [...new Set([plan.widened(plan.tokens), plan.tokens])].map((tokens) =>
    alternativeOf(plan, tokens),
  );
  // The locale's own patterns, such as %x, show their fields only once they are compiled.
  const touches = hasTouchingName(plan.pattern.nodes.map(({ token }) => token));
  return touches ? [...choice, { ...choice[0]!, exactNames: true }] : choice;
}

function asLenient(plan: Plan): Choice {
  const short = withShortYear(plan.tokens);
  const spellings = [short, ...SEPARATORS.map((separator) => withSeparator(short, separator))];
  const choice = spellings.map((tokens) => alternativeOf(plan, tokens));
  const { calendar, nodes } = plan.pattern;
  if (calendar || !nodes.some(({ kind }) => kind === Kind.name)) return choice;
  return [...choice, ...spellings.map((tokens) => alternativeOf(plan, tokens, { otherNames: englishNames }))];
}

/** The pattern itself, and then what the options add to it. */
export function patternTiers(plan: Plan): Tier[] {
  const { lenient, twoDigitYearStart } = plan.options;
  const choices = [asWritten(plan)];
  if (lenient) choices.push(asLenient(plan));
  else if (twoDigitYearStart !== undefined) choices.push([alternativeOf(plan, withShortYear(plan.tokens))]);
  return choices.map((choice) => tierOf([[choice]]));
}
