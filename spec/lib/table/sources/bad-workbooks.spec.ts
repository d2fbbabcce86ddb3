import test from 'ava';
import { readSource } from './support.js';
import { partsOf, readRows, zipOf } from './workbook-support.js';

const ROW = '<row><c><v>12345</v></c></row>';
const OLE = Buffer.from('d0cf11e0a1b11ae1'.padEnd(2048, '0'), 'hex');
/** The error on opening or on reading. */
const errorOf = (reading) =>
  reading.then(
    ({ error }) => error,
    (error) => error,
  );

async function checkRefusals(t, code: string, cases: [unknown, RegExp][]) {
  for (const [reading, message] of cases.map(([each, message]) => [errorOf(each), message])) {
    const error = await reading;
    t.like(error, { name: 'TableError', code }, `${message}`);
    t.regex(error.message, message);
  }
}

/** A workbook whose index gives a part another unpacked size. */
function claiming(part: string, size: number) {
  const bytes = zipOf(partsOf(ROW));
  bytes.writeUInt32LE(size, bytes.lastIndexOf(part) - 22);
  return readSource(bytes);
}

test('other kinds of workbook are named, with what to do', (t) =>
  checkRefusals(t, 'not-text', [
    [readSource(OLE), /binary \.xls workbook\. Save it as \.xlsx/],
    [readSource([OLE, Buffer.from('EncryptedPackage', 'utf16le')]), /encrypted.* without a password/],
    [readSource(zipOf({ mimetype: '', 'content.xml': '' })), /\.ods\. Save it as \.xlsx/],
    [readSource(zipOf({ 'a.csv': '' })), /ZIP archive\. Unpack it/],
    [readSource(zipOf({ '_rels/.rels': partsOf('')['_rels/.rels'].replace('.xml', '.bin') })), /\.xlsb/],
    [readSource(zipOf({ ...partsOf(''), 'xl/workbook.xml': '<document/>' })), /no sheet/],
    [readSource('<?xml?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">'), /Excel 2003/],
    [readSource('MIME-Version: 1.0\n'), /MHTML/],
  ]));

test('a damaged workbook is refused', (t) => {
  const changed = zipOf(partsOf(ROW), 0);
  changed.write('9', changed.indexOf('12345'));
  const garbled = zipOf(partsOf(ROW));
  garbled[garbled.indexOf('xl/sheet.xml') + 12] = 0xff;
  const withSheet = (xml: string) => readSource(zipOf({ ...partsOf(''), 'xl/sheet.xml': xml }));
  return checkRefusals(t, 'not-text', [
    [readSource(zipOf(partsOf(ROW)).subarray(0, -30)), /end of .* is missing/],
    [readSource(changed), /wrong checksum/],
    [readSource(garbled), /cannot be unpacked/],
    [claiming('xl/sheet.xml', 10), /larger than its index says/],
    [withSheet(`<worksheet><sheetData>${ROW}`), /not closed/],
    [withSheet('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), /document type/],
    [readRows('<row><c t="s"><v>0</v></c></row>'), /row 1 refers to a text/],
    [readRows('<row><c s="7"><v>0</v></c></row>'), /row 1 refers to a style/],
    [readRows('<row><c r="XFE1"><v>0</v></c></row>'), /outside the sheet/],
    [readRows('<row><c><v>0</v></c><c r="A1"><v>1</v></c></row>'), /two cells in one place/],
    [readRows(`${ROW}<row r="1"><c><v>0</v></c></row>`), /out of order/],
  ]);
});

test('the rows before the damage are given', async (t) => {
  t.deepEqual((await readRows(`${ROW}<row><c t="s"><v>0</v></c></row>`)).cells, [['12345']]);
});

test('a workbook past a limit is refused', (t) => {
  const long = 'x'.repeat(1_000_001);
  const strings = `<si><t>${long.slice(400_000)}</t></si>`;
  return checkRefusals(t, 'too-long', [
    [claiming('xl/sheet.xml', 2_000_000_001), /more than 2000 MB/],
    [claiming('xl/strings.xml', 250_000_001), /more than 250 MB/],
    [claiming('xl/styles.xml', 30_000_001), /more than 30 MB/],
    [claiming('xl/sheet.xml', 30_000_001), /more than 400 times/],
    [readRows(`<row a="${long}"/>`), /a tag of more than 1000000/],
    [readRows('', { strings: `<si><t>${long}</t></si>` }), /a text has more than 1000000/],
    [readRows(`<row><c><v>${long}</v></c></row>`), /Row 1 has more than 1000000/],
    [readRows(`<row>${'<c t="s"><v>0</v></c>'.repeat(2)}</row>`, { strings }), /Row 1 has more than/],
  ]);
});
