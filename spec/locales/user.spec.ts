import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import test from 'ava';
import { script } from '../support/programs.js';

const SCRIPT = `
  const { locale } = await import('imbue-js');
  try { console.log(locale('').name()); } catch (error) { console.log(error.code); }`;

/** The name of `locale('')`, or its error's code, in a process with only these locale variables. */
async function userLocale(variables: Record<string, string>, setUp = ''): Promise<string> {
  const others = Object.entries(process.env).filter(([name]) => !/^(LC_|LANG)/.test(name));
  const args = script(SCRIPT.replace('try', `${setUp}; try`));
  const env = { ...Object.fromEntries(others), ...variables };
  return (await promisify(execFile)(process.execPath, args, { env })).stdout.trim();
}

test.serial('LC_ALL beats the other variables', async (t) => {
  t.is(await userLocale({ LC_ALL: 'fr_CA.UTF-8', LC_NUMERIC: 'de_DE', LANG: 'ja_JP' }), 'fr-CA');
});

test.serial('a category’s variable beats LANG, and an empty one counts as unset', async (t) => {
  t.is(
    await userLocale({
      LC_ALL: '',
      LC_CTYPE: 'UTF-8',
      LC_NUMERIC: 'de_CH',
      LC_MONETARY: '',
      LANG: 'ja_JP.eucjp',
    }),
    'LC_CTYPE=C;LC_NUMERIC=de-CH;LC_TIME=ja-JP;LC_COLLATE=ja-JP;LC_MONETARY=ja-JP;LC_MESSAGES=ja-JP',
  );
});

(process.platform === 'win32' ? test.serial.skip : test.serial)('without any it is classic', async (t) => {
  t.is(await userLocale({}), 'C');
});

test.serial('an unknown or malformed name throws', async (t) => {
  t.is(await userLocale({ LANG: 'xx_XX' }), 'unknown-locale');
  t.is(await userLocale({ LANG: 'de_DE', LC_MONETARY: '../x' }), 'bad-name');
});

test.serial('a runtime without process gives its language', async (t) => {
  const browser = `Object.defineProperties(globalThis, {
    process: { value: undefined }, navigator: { value: { language: 'de-AT-u-hc-h23' } } })`;
  t.is(await userLocale({ LANG: 'ja_JP' }, browser), 'de-AT');
});
