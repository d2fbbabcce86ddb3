import { joinParts } from '../../../text/parts.js';
import { splitTemplate, templateOf } from '../../layout.js';
import type { Layout, PluralForms, ShownSign } from '../../layout.js';
import type { NumberPart } from '../parts.js';

/** What stands on either side of a number, as parts and as text. */
export interface Affixes {
  readonly before: readonly NumberPart[];
  readonly after: readonly NumberPart[];
  readonly prefix: string;
  readonly suffix: string;
}

/** What a style puts around its numbers. */
export interface Surroundings {
  layout(shown: ShownSign): Layout;
  /** The sign in the layout's place for it, and what closes the number, like the `)` of `(`. */
  sign(shown: ShownSign): readonly [head: string, tail?: string];
  /** What the layout's `%` or `¤` stands for. */
  readonly symbol?: NumberPart;
  /** What goes between a symbol's letter and a digit. */
  readonly spacing?: string;
  /** A name that wraps all of that, such as `# metres`. */
  readonly name?: { readonly type: 'unit' | 'currency'; readonly forms: PluralForms };
}

/** Fills in a style's layout, or a compact form in its place, and wraps it in a form of the name. */
export function affixesOf(around: Surroundings, shown: ShownSign, compact: string, name: string): Affixes {
  const { symbol, spacing = '' } = around;
  const [head, tail = ''] = around.sign(shown);
  const signType = shown === 'minus' ? 'minusSign' : 'plusSign';
  const [nameBefore = '', nameAfter = ''] = name.split('#');
  const nameType = around.name?.type ?? 'literal';

  const before: NumberPart[] = [];
  const after: NumberPart[] = [];
  let side = before;
  const add = (type: NumberPart['type'], value: string): unknown => value && side.push({ type, value });
  const pieces = splitTemplate(chooseTemplate(around, shown, compact));
  // A plain minus stays with its digits. A sign that trails or encloses goes outside the name.
  const leads = tail !== '' && pieces[0] === '-';
  const trails = pieces.at(-1) === '-';
  if (leads) add(signType, head);
  add(nameType, nameBefore);
  for (const piece of pieces.slice(leads ? 1 : 0, trails ? -1 : undefined)) {
    if (piece === '#') side = after;
    else if (piece === '-') add(signType, head);
    else if (piece === '%' || piece === '¤') add(symbol?.type ?? 'literal', symbol?.value ?? '');
    else add(compact === '' ? 'literal' : 'compact', piece);
  }
  add(nameType, nameAfter);
  if (trails) add(signType, head);
  add(signType, tail);

  const space = { type: 'literal', value: spacing } as const;
  if (before.at(-1)?.type === 'currency' && symbol && needsSpace(symbol.value, 'before')) before.push(space);
  if (after[0]?.type === 'currency' && symbol && needsSpace(symbol.value, 'after')) after.unshift(space);
  return { before, after, prefix: joinParts(before), suffix: joinParts(after) };
}

function chooseTemplate(around: Surroundings, shown: ShownSign, compact: string): string {
  let template = templateOf(around.layout(shown), shown);
  if (compact !== '') {
    const [positive = '', negative] = compact.split(';');
    // A form without the symbol goes inside the layout that has it, or that places a user's sign.
    const hasOwnSign =
      around.sign(shown)[1] || (shown === 'none' ? around.sign(shown)[0] : template.endsWith('-'));
    const isInner = (around.symbol || hasOwnSign) && !positive.includes('¤');
    template = isInner ? template.replace('#', () => positive) : templateOf({ positive, negative }, shown);
  }
  // A symbol that is not shown takes its space with it.
  return around.symbol?.value === '' ? template.replace(/\s¤|¤\s?/, '') : template;
}

/** CLDR's currency spacing: a symbol's letter never touches a digit, as it would in `USD5`. */
export function needsSpace(symbol: string, side: 'before' | 'after'): boolean {
  return (side === 'before' ? /[^\p{S}\p{Z}]$/u : /^[^\p{S}\p{Z}]/u).test(symbol);
}
