import { isBlank } from './cells/cell-text.js';
import type { Skip } from './layout/row-sorter.js';
import { MAX_SKIPPED_LENGTH, MAX_SKIPPED_LINES } from './limits.js';
import type { SkippedLine } from './table.js';
import { linesOf } from './sources/csv/records.js';

/** The lines that are no rows. */
export class SkippedLines {
  readonly lines: SkippedLine[] = [];
  count = 0;

  readonly add: Skip = (record, reason) => {
    for (const [i, text] of linesOf(record).entries()) {
      if (isBlank(text) || ++this.count > MAX_SKIPPED_LINES) continue;
      // A copy, since a slice would keep its whole chunk in memory.
      const copy = [...text.slice(0, MAX_SKIPPED_LENGTH)].join('');
      this.lines.push({ line: record.line + i, text: copy, reason });
    }
  };
}
