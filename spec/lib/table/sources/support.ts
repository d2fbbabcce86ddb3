import { detectColumn } from '../../../../lib/table/index.js';
import type { TableSource } from '../../../../lib/table/index.js';
import { openSource } from '../../../../lib/table/sources/open-source.js';
import type { SourceOptions, SourceRecord, ValueDetector } from '../../../../lib/table/sources/source.js';

const values: ValueDetector = {
  isValue: (cell) => /^[-\d.,]+$/.test(cell),
  kindOf: (cells) => detectColumn(cells).kind,
};

/** Reads the records of every sheet. Those before an error come with it. */
export async function readSource(bytes: TableSource, options: SourceOptions = {}) {
  const source = await openSource(bytes, options, values);
  const sheets: SourceRecord[][] = [];
  let error;
  try {
    for (const sheet of source.sheets) {
      const records: SourceRecord[] = [];
      sheets.push(records);
      for await (const batch of sheet.batches()) for (const record of batch) records.push(record);
    }
  } catch (thrown) {
    error = thrown;
  }
  await source.close();
  const [records] = sheets;
  return { source, sheets, records, cells: records.map(({ cells }) => cells), error };
}
