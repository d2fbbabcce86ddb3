// The ZIP archive of a workbook with one sheet (ECMA-376, part 2).
import { Zip, ZipDeflate } from 'fflate';
import { joinBytes } from '../../sources/chunk-reader.js';
import { MAX_SHEET_SIZE, megabytes } from '../../sources/xlsx/limits.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
/** That of a workbook's own elements. */
export const NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** Higher levels take twice as long to save a tenth. */
const LEVEL = 1;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** Markup, what XML cannot hold or would change, and an underscore that would be taken for an escape. */
// eslint-disable-next-line no-control-regex -- control characters are what it must find
const SPECIAL = /[&<>"\0-\x08\x0b-\x1f\ufffe\uffff\p{Cs}]|_(?=x[\dA-Fa-f]{4})/gu;

/** A text as the content of an element or an attribute. */
export function escapeXml(text: string): string {
  return text.replace(
    SPECIAL,
    (special) =>
      ENTITIES[special] ?? `_x${special.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

function relationships(targets: Readonly<Record<string, string>>): string {
  const each = Object.entries(targets).map(
    ([type, target], i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function fixedParts(sheetName: string): Record<string, string> {
  const typed = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  return {
    '[Content_Types].xml': [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      typed('workbook', 'sheet.main'),
      typed('worksheets/sheet1', 'worksheet'),
      typed('styles', 'styles'),
      '</Types>',
    ].join(''),
    '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
    'xl/workbook.xml': `<workbook xmlns="${NAMESPACE}" xmlns:r="${RELATIONSHIPS}"><workbookPr/><sheets><sheet name="${escapeXml(sheetName)}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  };
}

/** Packs a sheet as it comes. The styles follow it, since only then are they all known. */
export class WorkbookPackage {
  readonly #packed: Uint8Array[] = [];
  readonly #encoder = new TextEncoder();
  readonly #zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.#packed.push(bytes);
  });
  readonly #sheet: ZipDeflate;

  constructor(sheetName: string) {
    for (const [name, xml] of Object.entries(fixedParts(sheetName))) this.#write(this.#open(name), xml, true);
    this.#sheet = this.#open('xl/worksheets/sheet1.xml');
  }

  /** Takes more of the sheet, and gives the bytes that are ready. */
  push(xml: string): Uint8Array<ArrayBuffer> {
    this.#write(this.#sheet, xml, false);
    if (this.#sheet.size > MAX_SHEET_SIZE)
      throw new RangeError(
        `A sheet holds at most ${megabytes(MAX_SHEET_SIZE)}. Write CSV, or several workbooks`,
      );
    return joinBytes(this.#packed.splice(0));
  }

  /** Takes the end of the sheet and the styles, and gives the last bytes. */
  end(xml: string, styles: string): Uint8Array<ArrayBuffer> {
    this.#write(this.#sheet, xml, true);
    this.#write(this.#open('xl/styles.xml'), styles, true);
    this.#zip.end();
    return joinBytes(this.#packed.splice(0));
  }

  #open(name: string): ZipDeflate {
    const part = new ZipDeflate(name, { level: LEVEL });
    this.#zip.add(part);
    this.#write(part, DECLARATION, false);
    return part;
  }

  #write(part: ZipDeflate, xml: string, isLast: boolean): void {
    part.push(this.#encoder.encode(xml), isLast);
  }
}
