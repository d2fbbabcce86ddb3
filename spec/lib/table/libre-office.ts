// LibreOffice as an oracle. A macro opens all the files in one run, since each start takes seconds.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;

/** A file to open. CSV is split at semicolons, and read in the language with this Windows id. */
export interface Job {
  readonly bytes: Uint8Array;
  readonly language?: number;
}

const MACRO = `
Function Setting(key, content)
  Dim it As New com.sun.star.beans.PropertyValue
  it.Name = key : it.Value = content : Setting = it
End Function

Sub Visit(url, options)
  settings = Array(Setting("Hidden", True))
  If Len(options) Then settings = Array(settings(0), Setting("FilterName", "Text - txt - csv (StarCalc)"), Setting("FilterOptions", options))
  book = StarDesktop.loadComponentFromURL(url, "_blank", 0, settings)
  book.storeToURL(url + ".xlsx", Array(Setting("FilterName", "Calc MS Excel 2007 XML")))
  sheet = book.Sheets.getByIndex(0)
  used = sheet.createCursor() : used.gotoEndOfUsedArea(False)
  lastRow = used.RangeAddress.EndRow : lastColumn = used.RangeAddress.EndColumn
  Open url + ".txt" For Output As #1
  For r = 0 To lastRow + 1
    shown = ""
    For c = 0 To lastColumn
      cell = sheet.getCellByPosition(c, r)
      If r = lastRow + 1 Then cell.Formula = "=SUM(" + sheet.getCellRangeByPosition(c, 0, c, lastRow).AbsoluteName + ")"
      isText = cell.Type = com.sun.star.table.CellContentType.TEXT
      shown = shown + IIf(isText, "T" + cell.String, Str(cell.Value)) + Chr(9)
    Next
    Print #1, shown
  Next
  Close #1
  book.close(True)
End Sub`;

/** Opens each file. It gives the cells as texts and numbers, each column's SUM, and the file saved as .xlsx. */
export function openInLibreOffice(jobs: readonly Job[]) {
  const folder = mkdtempSync(join(tmpdir(), 'imbue-office-'));
  const run = (argument: string) =>
    execFileSync('soffice', [`-env:UserInstallation=${pathToFileURL(folder)}`, '--headless', argument], {
      env: { ...process.env, LC_ALL: 'C.UTF-8' },
      stdio: 'ignore',
      timeout: 120_000,
    });
  try {
    const paths = jobs.map((_, i) => join(folder, `file${i}`));
    const calls = jobs.map(({ bytes, language }, i) => {
      writeFileSync(paths[i], bytes);
      // Semicolons, quotes, UTF-8, the first line, no column types, the language, and dates are detected.
      return `Visit("${pathToFileURL(paths[i])}", "${language ? `59,34,76,1,,${language},false,true` : ''}")`;
    });
    run('--terminate_after_init');
    writeFileSync(
      join(folder, 'user/basic/Standard/Module1.xba'),
      `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1" script:language="StarBasic">${MACRO}\nSub Main\nOn Error GoTo Finish\n${calls.join('\n')}\nFinish:\nStarDesktop.terminate()\nEnd Sub\n</script:module>`,
    );
    run('macro:///Standard.Module1.Main');
    return paths.map((path) => {
      const lines = readFileSync(`${path}.txt`, 'utf8').split('\t\n').slice(0, -1);
      const rows = lines.map((line) =>
        line.split('\t').map((cell) => (cell[0] === 'T' ? cell.slice(1) : Number(cell))),
      );
      return { cells: rows.slice(0, -1), sums: rows.at(-1)!, saved: readFileSync(`${path}.xlsx`) };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
