// Holds the manual's table of which facet reaches which surface against spies.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as imbue from 'imbue-js';
import { hours, sysDays } from 'imbue-js/chrono';
import { ROOT } from '../support/programs.js';
import { get, put } from './numeric/support.js';

const { float64, format, formatDate, formatMoney, formatNumber, getMoney, getTime, gmtime, locale } = imbue;
const { parseDate, parseMoney, parseNumber, putMoney, putTime } = imbue;
const de = locale('de-DE');
const LONG = { dateStyle: 'long' } as const;

/** One for each column. */
const SURFACES = [
  (loc) => [
    formatNumber(1.5, loc),
    formatMoney(1.5, loc),
    formatDate(new Date(0), loc, LONG),
    parseNumber('1,5', loc),
    parseMoney('1,50 €', loc),
    parseDate('9. März 2031', loc, LONG),
  ],
  (loc) => format(loc, '{:L} {:L%B}', 1.5, sysDays(2031, 3, 9).plus(hours(1))),
  (loc) => put(loc, 1.5, putMoney(150), putMoney(150, true), putTime(gmtime(0), '%B')),
  (loc) => [
    get(loc, '1,5', float64),
    get(loc, '1,50', getMoney()),
    get(loc, '1,50', getMoney(true)),
    get(loc, 'März', getTime('%B')),
  ],
];

/** A German facet of this kind that tells when one of its hooks is called. */
function spyOn(name: string, tell: () => void): imbue.Facet {
  const Byname = imbue[`${name}Byname`];
  const facet = Byname && name.includes('Punct') ? new Byname('de-DE') : new imbue[name]();
  for (let kind = Object.getPrototypeOf(facet); kind; kind = Object.getPrototypeOf(kind)) {
    for (const hook of Object.getOwnPropertyNames(kind).filter((member) => /^do[A-Z]/.test(member))) {
      const usual = facet[hook];
      facet[hook] = (...args) => {
        tell();
        return usual.apply(facet, args);
      };
    }
  }
  return facet;
}

function reachOf(name: string): boolean[] {
  return SURFACES.map((surface) => {
    let isCalled = false;
    surface(de.with(spyOn(name, () => (isCalled = true))));
    return isCalled;
  });
}

test('each facet reaches the surfaces that the manual says, and no others', (t) => {
  const section = readFileSync(join(ROOT, 'docs/facets.md'), 'utf8')
    .split('## Which facet to change')[1]
    .split('\n## ')[0];
  const rows = section.split('\n').filter((line) => line.startsWith('| `'));
  const claimed = rows.flatMap((row) => {
    const [names, ...cells] = row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.replaceAll('`', '').trim());
    return names.split(', ').map((name) => [name, cells.map((cell) => cell === 'yes')] as const);
  });
  const facets = Object.keys(imbue).filter((name) =>
    /^(Num|Money|Time)(Punct|PunctIntl|Text|Put|Get)$/.test(name),
  );
  t.deepEqual(Object.fromEntries(claimed), Object.fromEntries(facets.map((name) => [name, reachOf(name)])));
});
