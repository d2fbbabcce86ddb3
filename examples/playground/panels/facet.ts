// Changes members of one facet, and writes through three APIs, all of which follow it.
import { fixed, format, formatNumber, NumPunct, OStringStream, setprecision } from 'imbue-js';
import type { Locale } from 'imbue-js';
import { claim, declareLocale, importing, literal, showCode } from '../code.js';
import { byId, element, sample, show } from '../view.js';

const X = 1234567.891;

function streamed(mine: Locale): string {
  const out = new OStringStream();
  out.imbue(mine);
  return out.insert(fixed, setprecision(2), X).str();
}

const USES: readonly [title: string, source: string, write: (mine: Locale) => string][] = [
  ['Everyday API', `formatNumber(${X}, mine)`, (mine) => formatNumber(X, mine)],
  ['Format string', `format(mine, '{:.1Lf}', ${X})`, (mine) => format(mine, '{:.1Lf}', X)],
  ['Stream', `out.insert(fixed, setprecision(2), ${X}).str()`, streamed],
];

export function showFacet(chosen: Locale): void {
  const grouping = byId('grouping').value;
  const changes = {
    thousandsSep: byId('thousands-sep').value || undefined,
    decimalPoint: byId('decimal-point').value || undefined,
    grouping: grouping ? grouping.split(',').map(Number) : undefined,
  };
  const mine = (): Locale => chosen.with(NumPunct.from(chosen, changes));
  show('facet', () => {
    const lines = USES.flatMap(([title, , write]) => [
      element('dt', title),
      element('dd', sample(write(mine()))),
    ]);
    return [element('dl', ...lines)];
  });
  showCode('facet', [
    importing('fixed, format, formatNumber, locale, NumPunct, OStringStream, setprecision'),
    declareLocale(chosen),
    `const mine = loc.with(NumPunct.from(loc, ${literal(changes)}));`,
    'const out = new OStringStream();',
    'out.imbue(mine);',
    ...USES.map(([, source, write]) => claim(source, () => write(mine()))),
  ]);
}
