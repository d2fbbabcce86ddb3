import { isBlank } from '../columns/cell-text.js';
import { MAX_SKIPPED_LENGTH, MAX_SKIPPED_LINES } from '../limits.js';
import { linesOf } from '../sources/source.js';
import type { SourceRecord } from '../sources/source.js';
import type { SkippedLine } from '../table.js';

/** The lines that are no rows. */
export class SkippedLines {
  readonly lines: SkippedLine[] = [];
  count = 0;

  /** Lists a record's lines, unless they are blank. */
  add(record: SourceRecord, reason: SkippedLine['reason']): void {
    if (record.cells.every(isBlank)) return;
    for (const [i, text] of linesOf(record).entries()) {
      if (isBlank(text) || ++this.count > MAX_SKIPPED_LINES) continue;
      // A copy, since a slice would keep its whole chunk in memory.
      const copy = [...text.slice(0, MAX_SKIPPED_LENGTH)].join('');
      this.lines.push({ line: record.line + i, text: copy, reason });
    }
  }
}
