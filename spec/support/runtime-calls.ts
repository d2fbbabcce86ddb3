// Prints the result of each call that may ask the runtime. With an argument, it first takes away what Hermes lacks.
if (process.argv[2]) await import('./without-features.js');
const imbue = await import('imbue-js');
const chrono = await import('imbue-js/chrono');
const tables = await import('imbue-js/table');
const { formatDate, formatMoney, formatNumber, locale } = imbue;

const results: [string, string][] = [];
async function record(name: string, call: () => unknown): Promise<void> {
  try {
    results.push([name, JSON.stringify(await call())]);
  } catch (error) {
    results.push([name, String(error)]);
  }
}

const instant = new Date('2031-03-09T12:00Z');
for (const name of [
  'en-US',
  'de',
  'ru',
  'ar-EG',
  'zh-TW',
  'sr-Latn',
  'sr-ME',
  'pa-PK',
  'th',
  'az-Cyrl',
  'ken',
]) {
  const loc = locale(name);
  const dates = (options: object) => () => {
    const format = imbue.dateFormat(loc, { timeZone: 'Europe/Paris', ...options });
    return [format.format(instant), format.tryParse(format.format(instant))];
  };
  for (const [call, run] of Object.entries({
    compact: () => formatNumber(1_234_567, loc, { notation: 'compact', compactDisplay: 'long' }),
    unit: () => formatNumber(3, loc, { style: 'unit', unit: 'meter', unitDisplay: 'long' }),
    digits: () => formatNumber(1234.5, loc, { numberingSystem: 'deva' }),
    currency: () => formatMoney(3, loc, { currency: 'JPY', currencyDisplay: 'name' }),
    zone: dates({ dateStyle: 'full', timeStyle: 'full' }),
    calendar: dates({ dateStyle: 'long', calendar: 'islamic-umalqura' }),
    era: () => formatDate(instant, loc, { era: 'long', year: 'numeric', timeZone: 'UTC' }),
    sort: () => ['z', 'Ä', 'a10', 'a9'].sort(imbue.comparator(locale(`${name}-u-kn-ks-level1`))),
  })) {
    await record(`${call} in ${name}`, run);
  }
}

async function rowsOf(source: string | Uint8Array, options = {}): Promise<unknown[]> {
  const rows = [];
  for await (const row of (await tables.readTable(source, options)).rows()) rows.push(row);
  return rows;
}
async function* pieces(...bytes: number[]) {
  for (const byte of bytes) yield Uint8Array.of(byte);
}
const CSV = 'name;sum\nÄpfel;1,5\nBirnen;2,25\n';

await record('width of a cluster', () => imbue.format('{:>4}', '👩‍🔬'));
await record('escaped marks', () => imbue.format('{:?}', 'e\u0301'));
await record('UTF-8', () => new imbue.CodeCvt().in(Uint8Array.of(0xc3, 0xa9, 0xff)));
await record('a stream of bytes', () => new imbue.AsyncIStream(pieces(0xc3, 0xa9)).getline());
await record('the host zone', () => chrono.currentZone());
await record('a table of text', () => rowsOf(CSV));
await record('a table of bytes', () => rowsOf(Buffer.from(CSV)));
await record('a table in a code page', () => rowsOf(Buffer.from(CSV, 'latin1')));
await record('a table in a named encoding', () => rowsOf(Buffer.from(CSV, 'latin1'), { encoding: 'latin1' }));
for (const format of ['csv', 'xlsx', 'jsonl'] as const) {
  await record(`a table written as ${format}`, async () => {
    let size = 0;
    for await (const bytes of tables.writeTable(await tables.readTable(CSV), { format }))
      size += bytes.length;
    return size;
  });
}
console.log(JSON.stringify(results));
