import test from 'ava';
import fc from 'fast-check';
import { mo, po } from 'gettext-parser';
import { LocaleError } from '../../../facets/errors.js';
import { Messages } from '../../../facets/messages/messages.js';
import { readMo } from '../../../lib/node/catalogs/mo.js';
import { readPo } from '../../../lib/node/catalogs/po.js';
import { check, textOf } from '../../support/property.js';

const catalogOf = (en) => new Messages({ catalogs: { app: { en } }, fallbacks: ['en'] }).open('app');

const PIECES = [
  'msgid "a"\n',
  'msgid ""\n',
  'msgstr "b"\n',
  'msgid "c"\nmsgstr "d"\n',
  'msgctxt "__proto__"\n',
  'msgid_plural "e"\n',
  'msgstr[0] "f"\n',
  'msgstr',
  '"',
  '"\\377"',
  '\\',
  '\n',
  '#, fuzzy\n',
  '#~ ',
  '#',
];
const tableOf = (msgid: string, text: string) => ({
  charset: 'utf-8',
  headers: { 'Content-Type': 'text/plain; charset=utf-8', 'Plural-Forms': 'nplurals=2; plural=n>1' },
  translations: { '': { [msgid]: { msgid, msgstr: [text] } } },
});

function readsOrRefuses(read: typeof readPo, file: Buffer): boolean {
  try {
    return ['string', 'undefined'].includes(typeof catalogOf(read(file)).find('a', { count: 2 }));
  } catch (error) {
    return error instanceof LocaleError;
  }
}

test('any .po text is read or gives a LocaleError', (t) => {
  check(
    fc.property(textOf(PIECES, 6), (text) => t.true(readsOrRefuses(readPo, Buffer.from(text)))),
    3000,
  );
});

test('any damaged .mo file is read or gives a LocaleError', (t) => {
  const intact: Buffer = mo.compile(tableOf('a', 'é'));
  const damage = fc.array(fc.tuple(fc.nat(intact.length - 1), fc.nat(255)), { maxLength: 3 });
  check(
    fc.property(damage, (changes) => {
      const file = Buffer.from(intact);
      for (const [index, byte] of changes) file[index] = byte;
      t.true(readsOrRefuses(readMo, file));
    }),
    2000,
  );
});

test('a translation survives both formats', (t) => {
  const word = textOf(['a', ' ', '"', '\\', '\n', '\t', '#', 'é', '\u2028']).filter((text) =>
    /^[^\0\cD]+$/.test(text),
  );
  check(
    fc.property(word, word, (id, text) => {
      t.is(catalogOf(readPo(po.compile(tableOf(id, text)))).find(id, {}), text);
      t.is(catalogOf(readMo(mo.compile(tableOf(id, text)))).find(id, {}), text);
    }),
  );
});
