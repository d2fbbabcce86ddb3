import test from 'ava';
import iconv from 'iconv-lite';
import { locale } from '../../../../lib/index.js';
import { createDecoder } from '../../../../lib/table/sources/text/decoders.js';
import { inChunks } from '../support.js';
import { readSource } from './support.js';

const fileOf = (words: string, encoding: string) =>
  iconv.encode(words.replaceAll('|', ';1,50\n') + ';1,50\n', encoding);

async function wordsOf(bytes, options = {}) {
  const { cells, source } = await readSource(bytes, { delimiter: ';', ...options });
  return { words: cells.map(([word]) => word).join('|'), source };
}

test('without a hint, the code page is found from a few words', async (t) => {
  for (const [encoding, words] of [
    ['windows-1252', 'Gebühr|Müller & Söhne|Straße|5 €'],
    ['windows-1252', 'Libellé|Crédit|Prélèvement|Dépôt à vue'],
    ['windows-1252', 'José Muñoz|Søren Kjær|François|Jürgen|São João|Åsa'],
    ['windows-1252', '£12|25 °C|40 m²|O’Neil'],
    ['windows-1250', 'Částka|Příchozí úhrada|Zůstatek|Měna|Poplatek za vedení účtu'],
    ['windows-1250', 'Tytuł|Opłata|Przelew przychodzący|Księgowanie|Łódź'],
    ['windows-1251', 'Дата|Сумма|Назначение платежа'],
    ['koi8-r', 'Дата|Сумма|Назначение платежа|Остаток на счете'],
    ['ibm866', 'Дата|Сумма|Назначение платежа|Остаток на счете'],
    ['windows-1253', 'Ημερομηνία|Ποσό|Περιγραφή'],
    ['windows-1254', 'Açıklama|İşlem tutarı|Maaş ödemesi|Doğalgaz'],
    ['windows-1255', 'תאריך|סכום|יתרה בחשבון|משכורת'],
    ['windows-1256', 'التاريخ|المبلغ|الرصيد'],
    ['windows-1257', 'Sąskaita|Gavėjas|Mokėjimo paskirtis|Įmoka|Lėšų likutis'],
    ['windows-874', 'วันที่|จำนวนเงิน|ยอดคงเหลือ'],
    ['shift_jis', '日付|お引出し|残高|ﾌﾘｺﾐ ﾔﾏﾀﾞ|カード'],
    ['euc-kr', '거래일자|출금액|잔액|급여 이체'],
    ['gb18030', '交易时间|金额|商品说明|支付状态'],
    ['big5', '交易日期|金額|餘額|轉帳支出'],
  ]) {
    const found = await wordsOf(inChunks(fileOf(words, encoding), 5));
    t.deepEqual([found.source.encoding, found.words], [encoding, words]);
  }
});

test('a sure guess has the basis bytes, and a doubtful one names the other pages', async (t) => {
  const sure = (await wordsOf(fileOf('Дата|Сумма|Назначение платежа', 'windows-1251'))).source;
  t.deepEqual([sure.encodingBasis, sure.encodingCandidates], ['bytes', []]);
  const doubtful = (await wordsOf(fileOf('Tutarı', 'windows-1254'))).source;
  t.is(doubtful.encodingBasis, 'locale');
  t.true(doubtful.encodingCandidates.includes('windows-1254'));
});

test('a hint settles a doubt, and only a text that plainly contradicts it overrules it', async (t) => {
  const hinted = await wordsOf(fileOf('Tutarı', 'windows-1254'), { locale: locale('tr') });
  t.deepEqual([hinted.words, hinted.source.encodingCandidates], ['Tutarı', []]);
  const russian = 'Дата|Сумма|Назначение платежа';
  t.is((await wordsOf(fileOf(russian, 'windows-1251'), { locale: locale('de') })).words, russian);
});

// The bytes and their characters are from the indexes of the WHATWG Encoding Standard.
const RARE = [
  ['big5', 'b260a4f496f5', '深水埗'],
  ['big5', '9df2', '𨋢'],
  ['euc-kr', '8c63bee4b2e1', '똠얌꿍'],
  ['euc-kr', 'a2e6', '€'],
  ['gbk', '808135fe32', '€ẞ'],
  ['gb18030', 'a6d9', '︐'],
  ['shift_jis', '8740eee01a', '①髙\x1a'],
  ['euc-jp', 'ada18fb0a1', '①丂'],
  ['ibm866', 'ef1a', 'я\x1a'],
] as const;

test("characters that Node's TextDecoder gets wrong are read as the standard says", async (t) => {
  for (const [encoding, hex, text] of RARE) {
    t.is((await wordsOf(inChunks(Buffer.from(hex, 'hex'), 1), { encoding })).words, text);
  }
  for (const [name, encoding, word] of [
    ['zh-HK', 'big5-hkscs', '深水埗'],
    ['ko', 'cp949', '똠얌꿍'],
  ]) {
    t.is((await wordsOf(fileOf(word, encoding), { locale: locale(name) })).words, word);
  }
});

test('where iconv-lite cannot be loaded, they are right or refused', async (t) => {
  for (const [encoding, hex, expected] of RARE) {
    const { text, isValid } = (await createDecoder(encoding, async () => undefined))(Buffer.from(hex, 'hex'));
    t.is(isValid, text === expected, expected);
  }
});

test('bytes that a multi-byte page lacks are refused at their line', async (t) => {
  for (const encoding of ['big5', 'euc-kr', 'euc-jp', 'shift_jis', 'gbk']) {
    for (const bad of ['\x81\x20\n', '\xff\n', '\xe0']) {
      const bytes = Buffer.from(`a\n${bad}`, 'latin1');
      await t.throwsAsync(readSource(bytes, { encoding }), { code: 'bad-encoding', message: /^Line 2 / });
    }
  }
});
