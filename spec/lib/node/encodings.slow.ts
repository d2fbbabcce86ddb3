import { spawnSync } from 'node:child_process';
import test from 'ava';
import { LegacyCodeCvt } from 'imbue-js/node';

const isGlibc = /GLIBC|GNU libc/.test(spawnSync('iconv', ['--version'], { encoding: 'utf8' }).stdout ?? '');

// glibc has these from a later edition of the page or, in windows-1258, swaps their two marks.
const EXCEPTIONS = { 'EUC-KR': '㉾', macintosh: '€', 'windows-1258': 'ṌṍṎṏṸṹ' };
const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).filter(
  (character) => !/[\p{Cc}\p{Cs}\p{Co}]/u.test(character),
);

for (const name of [
  ...['Shift_JIS', 'CP932', 'EUC-JP', 'EUC-KR', 'CP949', 'GB2312', 'GBK', 'Big5', 'Big5-HKSCS', 'macintosh'],
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
]) {
  (isGlibc ? test : test.skip)(`${name} encodes what iconv does`, (t) => {
    const { stdout } = spawnSync('iconv', ['-c', '-f', 'UTF-8', '-t', name], {
      input: characters.join('\n'),
    });
    const expected = stdout.toString('latin1').split('\n');
    t.is(expected.length, characters.length);
    const facet = new LegacyCodeCvt(name);
    // These pages have two codes for some characters.
    const mayDiffer = /Big5|GB2312/.test(name);
    const wrong = characters.filter((character, i) => {
      if (expected[i] === '' || EXCEPTIONS[name]?.includes(character)) return false;
      const { result, bytes } = facet.out(character);
      return result !== 'ok' || (!mayDiffer && Buffer.from(bytes).toString('latin1') !== expected[i]);
    });
    t.deepEqual(wrong, []);
  });
}
