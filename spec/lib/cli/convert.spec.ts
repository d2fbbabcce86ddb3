import { join } from 'node:path';
import test from 'ava';
import { IStringStream, OStream, OStringStream, StreamBuf } from 'imbue-js';
import { run } from '../../../lib/cli/program.js';
import { convert, fileOf, folder, imbue, printed } from './support.js';

const TO_C = '--from de-DE --to C';

function convertFile(content: string | Uint8Array, flags = '') {
  const path = fileOf(content);
  const result = imbue(`convert ${TO_C} ${flags}`, [path]);
  return { ...result, err: result.err.replace(path, 'FILE') };
}

/** Input that comes from a function. */
class Source extends StreamBuf {
  constructor(readonly supply: () => string | undefined) {
    super();
  }
  protected override underflow() {
    return this.supply();
  }
}

test('every digit and every line keeps its place', (t) => {
  t.deepEqual(
    convert('--from de-DE --to en-IN -', '\n3.456,780\n \t\n-0,0\n12345678901234567890,123456789\n\n'),
    printed('', '3,456.780', '', '-0.0', '1,23,45,67,89,01,23,45,67,890.123456789', ''),
  );
  t.deepEqual(convert(TO_C, ''), printed());
});

test('money keeps its currency, and is bare in C', (t) => {
  t.deepEqual(convert(`${TO_C} --as money`, '-1.234,50 €\n7\n'), printed('-1234.50', '7'));
  t.deepEqual(convert('--from de-DE --to en-US --as money', '1.234,5 €'), printed('€1,234.50'));
  t.deepEqual(convert('--from C --to en-GB --as money', '1234.5'), printed('£1,234.50'));
  t.deepEqual(convert('--from C --to en-US --as money --currency JPY', '1234'), printed('¥1,234'));
  t.regex(convert(`${TO_C} --as money`, '5 €\n5 $').err, /^<stdin>:2:3: Expected an amount in EUR/);
  t.regex(convert('--from C --to de --as money', '1.005').err, /^<stdin>:1:5: Expected at most 2 decimals/);
});

test('a percent is a plain fraction in C', (t) => {
  t.deepEqual(convert(`${TO_C} --as percent`, '12,50 %'), printed('0.1250'));
  t.deepEqual(convert('--from C --to en --as percent', '0.1250\n2'), printed('12.50%', '200%'));
});

test('a value may stand in quotes, as in a CSV file of one column', (t) => {
  t.deepEqual(
    convert(`${TO_C} --header 1`, '"Preis"\n"1.234,5"\n""\n2'),
    printed('"Preis"', '1234.5', '', '2'),
  );
  t.regex(convert(TO_C, '"1x"').err, /^<stdin>:1:3: /);
  for (const line of ['"', '"1', '1"', '"1","2"']) t.like(convert(TO_C, line), { status: 1, out: '' });
});

const SAVED: Record<string, (text: string) => Uint8Array> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

for (const [name, save] of Object.entries(SAVED)) {
  test(`${name} gives one result with any line ends`, (t) => {
    for (const end of ['\n', '\r\n', '\r']) {
      for (const last of [end, '']) {
        const bytes = save(['Beträge', '1.234,50\u00a0€', '', '-7,00 €'].join(end) + last);
        t.deepEqual(convertFile(bytes, '--as money --header 1'), printed('Beträge', '1234.50', '', '-7.00'));
      }
    }
  });
}

test('UTF-16 with no mark is told which --encoding reads it', (t) => {
  for (const text of ['1,5\r\n2\r\n', '\n1,5', 'Preis\n1,5']) {
    const little = Buffer.from(text, 'utf16le');
    const files = { 'utf-16le': little, 'utf-16be': Buffer.from(little).swap16() };
    for (const [encoding, bytes] of Object.entries(files)) {
      t.regex(convertFile(bytes, '--header 1').err, new RegExp(`^FILE:.* --encoding ${encoding}\n$`));
      t.deepEqual(convertFile(bytes, `--header 1 --encoding ${encoding}`), convertFile(text, '--header 1'));
    }
  }
});

test('a code page needs --encoding, and is told so at the line', (t) => {
  const bytes = Buffer.from('1,00\r2,50 \x80\r', 'latin1');
  const { status, out, err } = convertFile(bytes, '--as money');
  t.deepEqual([status, out], [1, '1.00\n']);
  t.regex(err, /^FILE:2:6: Cannot decode byte 0x80 .*--encoding/);
  t.deepEqual(convertFile(bytes, '--as money --encoding windows-1252'), printed('1.00', '2.50'));
  t.regex(convertFile(Buffer.from('1\r\xff', 'latin1')).err, /^FILE:2:1: .*--encoding/);
  t.regex(
    convertFile(Buffer.from('1\n2\xe2\x82', 'latin1')).err,
    /^FILE:2:2: .*inside a character.*--encoding/,
  );
});

test('a bad line stops the run, after the good ones', (t) => {
  t.deepEqual(convertFile('1\n\n2,5x\n3\n'), {
    status: 1,
    out: '1\n\n',
    err: 'FILE:3:4: Expected the end of the text, found "x" in "2,5x"\n',
  });
});

test('a bad line before any value may be a title', (t) => {
  t.regex(convert(TO_C, 'Preis\n1\n').err, /^<stdin>:1:1: .*give --header 1\n$/);
  t.regex(convert(`${TO_C} --header 1`, 'Bericht\n\nPreis\n1\n').err, /^<stdin>:3:1: .*give --header 3\n$/);
  t.deepEqual(convert(`${TO_C} --header 2`, ' Preis \n1,5\n1,5'), printed(' Preis ', '1,5', '1.5'));
});

test('--header is advised only where it leads to a value', (t) => {
  t.regex(convert(TO_C, 'Bericht\n\nPreis; netto\n\n1\n2\n').err, /^<stdin>:1:1: .*give --header 3\n$/);
  t.regex(convert(TO_C, 'Name\nAda\nGrace\n').err, /in "Name"\n$/);
  t.regex(convertFile(Buffer.from('Preis\n1 \x80\n2', 'latin1')).err, /^FILE:1:1: .*give --header/);
});

test('several columns are named as the cause, whatever stands above them', (t) => {
  for (const [text, place, delimiter] of [
    ['Datum;Betrag\n9.3.2031;1,5\n', '1:1', '";"'],
    ['Konto 17\n\nDatum\tBetrag\r\n9.3.2031\t1,5\r\n', '1:1', 'tabs'],
    ['Ums\xe4tze\nDatum|Betrag\n9.3.2031|1,5 \x80\n', '1:4', '"|"'],
    ['Konto\nUms\xe4tze\nDate,Amount\n', '1:1', '","'],
    ['Konto\n\xdcbertrag\nDate,Amount\n', '1:1', '","'],
    ['a ,1 ,2\n', '1:1', '","'],
    ['"1,5","2,5"\n', '1:1', '","'],
    ['2031-03-09,15\n', '1:5', '","'],
    ['1.250,2.500\n', '1:8', '","'],
    ['1,5\n2,5;3\n', '2:4', '";"'],
    ['1234.50,\n15.75,\n', '1:5', '","'],
  ]) {
    const cause = `Found several columns, separated by ${delimiter}, but convert takes one value a line`;
    t.is(
      convertFile(Buffer.from(text, 'latin1')).err,
      `FILE:${place}: ${cause}. For a table, use imbue csv\n`,
    );
  }
  for (const text of ['1,2,3', '1,234.5', '"a;b"', 'Preis, netto', '-,5x', '5,- x']) {
    t.notRegex(convert(TO_C, text).err, /columns/, text);
  }
});

test('a refusal waits for no further input', (t) => {
  const runs = ['Preis\n', '1\n'];
  t.regex(convert(TO_C, new Source(() => runs.shift())).err, /give --header 1\n$/);
  t.deepEqual(runs, ['1\n']);
});

test('a line may have 10,000 characters, and an endless one is refused', (t) => {
  const longest = '1'.repeat(10_000);
  t.deepEqual(convert(TO_C, `${longest}\r\n`), printed(longest));
  t.is(convert(TO_C, `${longest}1\n`).status, 1);
  for (const flags of ['', '--header 1']) {
    let runs = 0;
    const endless = new Source(() => (runs++ < 100 ? ' '.repeat(1000) : undefined));
    t.is(
      convert(`${TO_C} ${flags}`, endless).err,
      '<stdin>:1:10001: Expected at most 10000 characters in a line\n',
    );
    t.is(runs, 11);
  }
});

test('a line is answered before more input is asked for', (t) => {
  const [out, err] = [new OStringStream(), new OStringStream()];
  const runs = ['1,5\r', '\n2,5\n'];
  const seen: string[] = [];
  const input = new Source(() => (seen.push(out.str()), runs.shift()));
  run(`convert ${TO_C}`.split(' '), { input, out, err });
  t.deepEqual(seen.slice(0, 3), ['', '1.5\n', '1.5\n2.5\n']);
});

test('a file that cannot be read is named, with the reason', (t) => {
  const missing = join(folder, 'missing.txt');
  t.deepEqual(imbue(`convert ${TO_C}`, [missing]), {
    status: 1,
    out: '',
    err: `imbue: Cannot read ${missing}: no such file or directory\n`,
  });
  const { status, err } = imbue(`convert ${TO_C}`, [folder]);
  t.is(status, 1);
  t.regex(err, /^imbue: Cannot read .*: .*directory\n$/);
});

test('reading stops when the output fails', (t) => {
  const [input, err] = [new IStringStream('1\n2\n'), new OStringStream()];
  t.is(
    run(`convert ${TO_C}`.split(' '), { input: input.rdbuf()!, out: new OStream(new StreamBuf()), err }),
    1,
  );
  t.regex(err.str(), /^imbue: Cannot write the output/);
  t.is(input.getline(), '2');
});

test('amounts finer than their currency convert once that is allowed', (t) => {
  const RUPIAH = '--as money --from id-ID --to C';
  t.regex(convert(RUPIAH, 'Rp1.234,50').err, /no decimals for IDR.*give --maximum-fraction-digits\n$/);
  t.deepEqual(convert(`${RUPIAH} --maximum-fraction-digits 2`, 'Rp1.234,50'), printed('1234.50'));
});

test('a faulty first number is not taken for a title', (t) => {
  t.regex(convert(TO_C, '1.5').err, /group separator.* in "1.5"\n$/);
});
