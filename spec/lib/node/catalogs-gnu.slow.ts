// GNU gettext as the oracle: msgfmt says what a .po file holds, and ngettext what a program would print.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { GettextMessages } from '../../../lib/node/catalogs/load-catalogs.js';
import { systemLocale } from '../../../lib/node/system-locale.js';
import { locale } from '../../../locales/named.js';

const installed = spawnSync('locale', ['-a'], { encoding: 'utf8' }).stdout ?? '';
const hasGnu = !spawnSync('msgfmt', ['--version']).error && installed.includes('sr_RS@latin');
const withGnu = hasGnu ? test.serial : test.serial.skip;

const root = mkdtempSync(join(tmpdir(), 'imbue-gnu-'));
test.after.always(() => rmSync(root, { recursive: true }));

/** Two folders with the same catalogs: as they were written, and as msgfmt compiles them. */
function install(catalogs: Record<string, string>) {
  const [sources, compiled] = [mkdtempSync(join(root, 'po-')), mkdtempSync(join(root, 'mo-'))];
  for (const [language, text] of Object.entries(catalogs)) {
    const [po, mo] = [sources, compiled].map((folder) => join(folder, language, 'LC_MESSAGES'));
    for (const folder of [po, mo]) mkdirSync(folder, { recursive: true });
    writeFileSync(join(po, 'app.po'), text);
    execFileSync('msgfmt', ['-o', join(mo, 'app.mo'), join(po, 'app.po')], { stdio: 'pipe' });
  }
  return { sources, compiled };
}

function gnu(folder: string, variables: object, id: string, count?: number): string {
  const env = { PATH: process.env.PATH, TEXTDOMAINDIR: folder, ...variables };
  const [command, ...args] = count === undefined ? ['gettext', id] : ['ngettext', id, 'others', `${count}`];
  return execFileSync(command, ['-d', 'app', ...args], { env, encoding: 'utf8' });
}

function ours(folder: string, variables: object, id: string, count?: number, user = locale): string {
  for (const name of Object.keys(process.env)) if (/^(LC_|LANG)/.test(name)) delete process.env[name];
  Object.assign(process.env, variables);
  const messages = new GettextMessages({ folders: [folder] });
  return messages.get(messages.open('app', user('')), id, { count, plural: 'others' });
}

const header = (lines: string, charset = 'UTF-8') =>
  `msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n${lines}\\n"\n`;
const forms = (...texts: string[]) =>
  `msgid "a"\nmsgid_plural "others"\n${texts.map((text, i) => `msgstr[${i}] "${text}"\n`).join('')}`;

for (const [title, text] of Object.entries({
  'a reordered rule': header('Plural-Forms: plural=n%3; nplurals=3;') + forms('A', 'B', 'C'),
  'a comma in its rule': header('Plural-Forms: nplurals=3, plural=n%3') + forms('A', 'B', 'C'),
  'a rule on two lines': header('Plural-Forms: nplurals=3;\\nplural=n%3;') + forms('A', 'B', 'C'),
  'a count and no rule': header('Plural-Forms: nplurals=2;') + forms('A', 'B'),
  'a count of one and no rule': header('Plural-Forms: nplurals=1;') + forms('A'),
  'an empty rule': header('Plural-Forms: nplurals=2; plural=;') + forms('A', 'B'),
  "the template's rule": header('Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;') + forms('A', 'B'),
  "ASCII's formal name": header('', 'ANSI_X3.4-1968') + forms('A', 'B'),
  'everything on one line': (header('') + forms('A', 'B')).replaceAll('\n', ' '),
  'no spaces, or many': 'msgid"a"msgid_plural"b"msgstr [ 0 ]"A"\n"a" msgstr[1] "B"',
  'a flag behind an entry': 'msgid "b" msgstr "B" #, fuzzy\nmsgid "a" msgstr "A" msgid "c" msgstr "C"',
  'a domain and a continued line': `domain "app"\n${forms('A\\\na', 'B')}`,
})) {
  withGnu(`a catalog with ${title} gives what gettext gives`, (t) => {
    const { sources, compiled } = install({ ru: text });
    const variables = { LANG: 'ru_RU.UTF-8' };
    for (const [id, count] of [['a', 0], ['a', 1], ['a', 2], ['b'], ['c']] as const) {
      const expected = gnu(compiled, variables, id, count);
      t.is(ours(sources, variables, id, count), expected);
      t.is(ours(compiled, variables, id, count), expected);
    }
  });
}

withGnu('the folder is the one that gettext finds', (t) => {
  const names = `sr sr@latin ca ca@valencia uz uz@cyrillic tt tt_RU@iqtelif ks@devanagari de de_AT@euro
    en@quot fr fr_CA.UTF-8 pt pt_BR tlh be be@latin tl fil ayc`.split(/\s+/);
  // Each has the message "a". Only those without a modifier have "b".
  const catalogOf = (name: string) =>
    `msgid "a" msgstr "${name}"` + (name.includes('@') ? '' : ` msgid "b" msgstr "${name}"`);
  const { compiled } = install(Object.fromEntries(names.map((name) => [name, catalogOf(name)])));
  const languages = `sr_RS sr_RS@latin ca_ES ca_ES@valencia uz_UZ uz_UZ@cyrillic tt_RU tt_RU@iqtelif
    ks_IN@devanagari de_AT@euro de_DE@euro fr_CA.UTF-8 be_BY be_BY@latin tl_PH.UTF-8 fil_PH`.split(/\s+/);
  const lists = [
    '',
    ':',
    'pt_BR:de',
    'pt_PT',
    'it::../de:fr',
    'it',
    'it:C:de',
    'en@quot:de',
    'sr@latin',
    'tlh',
  ];
  for (const variables of [
    ...languages.map((LANG) => ({ LANG })),
    ...lists.map((LANGUAGE) => ({ LANG: 'de_DE.UTF-8', LANGUAGE })),
    { LANG: 'de_DE.UTF-8', LC_MESSAGES: 'C', LANGUAGE: 'fr' },
    { LANGUAGE: 'fr' },
  ]) {
    for (const id of ['a', 'b']) {
      const expected = gnu(compiled, variables, id);
      for (const user of [locale, systemLocale]) {
        t.is(
          ours(compiled, variables, id, undefined, user),
          expected,
          `${user.name} ${id} ${JSON.stringify(variables)}`,
        );
      }
    }
  }
  // CLDR lacks this language.
  t.is(ours(compiled, { LANG: 'ayc_PE' }, 'a', undefined, systemLocale), 'ayc');
  t.is(ours(compiled, { LANG: 'ayc_PE', LANGUAGE: 'fr' }, 'a', undefined, systemLocale), 'fr');
  // The list is the user's, and does not touch a locale that is named.
  t.is(
    ours(compiled, { LANG: 'pt_BR', LANGUAGE: 'fr' }, 'a', undefined, () => systemLocale('de_DE')),
    'de',
  );
});

withGnu('without a rule, three forms or more follow the rule that msginit would write', (t) => {
  const template = join(root, 'app.pot');
  writeFileSync(template, header('Plural-Forms: nplurals=INTEGER; plural=EXPRESSION;') + forms('', ''));
  for (const language of ['ru', 'uk', 'be', 'sr', 'hr', 'pl', 'cs', 'sk', 'lt', 'sl']) {
    const file = join(root, `${language}.po`);
    execFileSync('msginit', ['--no-translator', '--no-wrap', '-l', language, '-i', template, '-o', file], {
      stdio: 'pipe',
    });
    const [pluralForms, length] = /nplurals=(\d).*;/.exec(readFileSync(file, 'utf8'))!;
    const messages = { a: [...'ABCD'.slice(0, Number(length))] };
    const [declared, implied] = [{ messages, pluralForms }, { messages }].map((data) => {
      const facet = new GettextMessages({
        folders: [],
        fallbacks: [language],
        catalogs: { app: { [language]: data } },
      });
      const catalog = facet.open('app');
      return Array.from({ length: 250 }, (_, count) => facet.get(catalog, 'a', { count })).join('');
    });
    t.is(implied, declared, language);
  }
});
