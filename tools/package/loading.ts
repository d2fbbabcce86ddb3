// The ways in which Node and Jest load the package.
import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT, run, SPECIFIERS, write } from './project.js';

/** Each line crosses a border between entry points, or loads a dependency. */
function usesEverything(load: string): string {
  return `
    const assert = ${load}('node:assert/strict');
    for (const specifier of ${JSON.stringify(SPECIFIERS)}) {
      const exported = Object.entries(${load}(specifier)).filter(([name]) => name !== '__esModule');
      assert.notEqual(exported.length, 0);
      for (const [name, value] of exported) {
        if (/^[A-Z]/.test(name) && typeof value === 'function') assert.equal(value.name, name);
      }
    }
    const { format, formatMoney, Locale, locale, parseNumber, translate } = ${load}('imbue-js');
    const { default: de } = ${load}('imbue-js/locales/de-DE');
    const { locateZone, seconds } = ${load}('imbue-js/chrono');
    const { loadLocale } = ${load}('imbue-js/load');
    const { LegacyCodeCvt } = ${load}('imbue-js/node');
    const { readTable, writeTable } = ${load}('imbue-js/table');
    assert.equal(formatMoney(1234.5, de), '1.234,50\\u00a0€');
    assert.ok(de instanceof Locale);
    assert.equal(parseNumber('1 234,5', locale('fr')), 1234.5);
    assert.equal(format('{:>4}{:>3}', seconds(5), '日'), '  5s 日');
    assert.equal(locateZone('US/Eastern').name(), 'America/New_York');
    assert.equal(new LegacyCodeCvt('windows-1252').in(Uint8Array.of(0x80)).text, '€');
    assert.equal(formatMoney(5, await loadLocale('de-US')), '5,00\\u00a0$');
    const table = await readTable('Name;Betrag\\nTee;1.234,50\\nMilch;0,99\\n', { locale: de });
    const amounts = [];
    for await (const { values } of table.rows()) amounts.push(Number(values[1]));
    assert.equal(amounts.join(), '1234.5,0.99');
    const workbook = writeTable({ columns: [{ name: 'Sum', kind: 'number' }], rows: [['1.5']] }, { format: 'xlsx' });
    for await (const { values } of (await readTable(workbook)).rows()) amounts.push(values[0]);
    assert.equal(amounts[2], '1.5');
    const { wordsFormat } = ${load}('imbue-js/phrases/de');
    assert.equal(wordsFormat(de).parse('elf'), 11);
    const { IcuMessages } = ${load}('imbue-js/icu');
    const catalogs = { shop: { de: { messages: { cart: '{n, plural, other {# Stück}}' } } } };
    const shop = de.with(new IcuMessages({ catalogs }));
    assert.equal(translate(shop, 'shop', 'cart', { values: { n: 1200 } }), '1.200 Stück');`;
}

/** Uses every entry point through `await import` or `require`. */
export function checkLoading(file: string, load: string): void {
  const source = `(async () => {
    ${usesEverything(load)}
    const { cout } = ${load}('imbue-js/node');
    cout.imbue(de);
    cout.insert(1234567);
  })();`;
  assert.equal(run(process.execPath, [write(file, source)]), '1.234.567');
}

/** A second copy would have a global locale and classes of its own. */
export function checkOneCopy(): void {
  const source = `
    const assert = require('node:assert/strict');
    for (const specifier of ${JSON.stringify(SPECIFIERS)}) {
      import(specifier).then((imported) => {
        for (const name of Object.keys(imported)) assert.equal(require(specifier)[name], imported[name]);
      });
    }`;
  run(process.execPath, [write('one-copy.cjs', source)]);
}

/** The project has no configuration for Jest. */
export function checkJest(): void {
  const source = `
    test('every entry point works', async () => { ${usesEverything('require')} });
    test('a comparison of locales can fail', () => {
      const { locale, NumPunct } = require('imbue-js');
      expect(locale('de')).toStrictEqual(locale('DE'));
      expect(locale('de')).not.toEqual(locale('en'));
      expect(locale('de').with(new NumPunct())).not.toEqual(locale('en').with(new NumPunct()));
    });`;
  write('use.test.js', source);
  run('jest', []);
}

/** The lazy ways to a locale still work with the table of all locales taken away. */
export function checkWithoutTable(): void {
  const chunk = join(PROJECT, 'node_modules/imbue-js/dist/chunks/named.js');
  const source = `
    import { loadLocale } from 'imbue-js/load';
    import de from 'imbue-js/locales/de-DE';
    const main = await import('imbue-js').then(() => 'loads', (error) => error.code);
    console.log(de.name(), (await loadLocale('de-LU')).name(), main);`;
  renameSync(chunk, `${chunk}.away`);
  const output = run(process.execPath, [write('lazy.mjs', source)]);
  renameSync(`${chunk}.away`, chunk);
  assert.equal(output, 'de-DE de-LU ERR_MODULE_NOT_FOUND\n');
}
