// Opens an Office Open XML workbook (ECMA-376). This folder is loaded only when one is met.
import type { ChunkReader } from '../chunk-reader.js';
import { notATable } from '../signatures.js';
import type { Sheet, Source, ValueDetector } from '../source.js';
import { FileBytes } from './file-bytes.js';
import { damaged } from './limits.js';
import { readStyles } from './number-formats.js';
import type { DateSystem } from './serial-dates.js';
import { SharedStrings } from './shared-strings.js';
import { readSheet } from './sheet.js';
import type { Workbook } from './sheet.js';
import { unescaped, visitElements } from './xml.js';
import type { Attributes } from './xml.js';
import { Zip } from './zip.js';

/** A part that another refers to. */
interface Relationship {
  /** The last word of its type, which is the same in strict and transitional workbooks. */
  readonly type: string;
  readonly part: string;
}

/** The stream in which an OLE compound file holds an encrypted workbook. */
const ENCRYPTED_STREAM = 'EncryptedPackage';
/** The entries of such a file's directory start at multiples of this. */
const OLE_ENTRY_SIZE = 128;

function refuseCompoundFile(file: FileBytes): never {
  const decoder = new TextDecoder('utf-16le');
  for (let at = 0; at < file.length; at += OLE_ENTRY_SIZE) {
    if (decoder.decode(file.read(at, 2 * ENCRYPTED_STREAM.length)) === ENCRYPTED_STREAM)
      throw notATable('an encrypted workbook. Save it without a password');
  }
  throw notATable('a binary .xls workbook. Save it as .xlsx or CSV, without a password if it has one');
}

/** The path of a target, which is absolute or starts from a folder. */
function resolve(folder: string, target: string): string {
  const path: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (step === '..') path.pop();
    else if (step !== '.' && step !== '') path.push(step);
  }
  return path.join('/');
}

/** What a part refers to, by id. The empty name is that of the whole package. */
function relationshipsOf(zip: Zip, part: string): Map<string, Relationship> {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const found = new Map<string, Relationship>();
  if (!zip.has(list)) return found;
  visitElements(zip, list, (_, attributes) => {
    const [id, type, target] = ['Id', 'Type', 'Target'].map((name) => attributes.get(name));
    if (id && type && target) found.set(id, { type: type.split('/').at(-1)!, part: resolve(folder, target) });
  });
  return found;
}

function partOfType(relationships: Map<string, Relationship>, wanted: string): string | undefined {
  return [...relationships.values()].find(({ type }) => type === wanted)?.part;
}

function mainPartOf(zip: Zip): string {
  const part = partOfType(relationshipsOf(zip, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (part.endsWith('.bin')) throw notATable('a binary .xlsb workbook. Save it as .xlsx or CSV');
  if (zip.has(part)) return part;
  if (zip.has('content.xml')) throw notATable('an OpenDocument file, such as .ods. Save it as .xlsx or CSV');
  throw notATable('a ZIP archive. Unpack it, or if it is a workbook, save it as .xlsx or CSV');
}

function readContents(zip: Zip, part: string): { sheets: Attributes[]; dateSystem: DateSystem } {
  const sheets: Attributes[] = [];
  let dateSystem: DateSystem = 1900;
  visitElements(zip, part, (name, attributes, section) => {
    if (section === 'sheets' && name === 'sheet') sheets.push(attributes);
    if (section === 'workbookPr' && /^(?:1|true)$/.test(attributes.get('date1904') ?? '')) dateSystem = 1904;
  });
  return { sheets, dateSystem };
}

/** Opens a file that starts as a ZIP archive or an OLE compound file does. */
export async function openXlsx(chunks: ChunkReader, values: ValueDetector): Promise<Source> {
  const file = await FileBytes.of(chunks);
  if (String.fromCharCode(...file.read(0, 2)) !== 'PK') refuseCompoundFile(file);
  const zip = new Zip(file);
  const main = mainPartOf(zip);
  const related = relationshipsOf(zip, main);
  const { sheets: listed, dateSystem } = readContents(zip, main);
  if (listed.length === 0) throw notATable('an Office document that has no sheet');
  const strings = partOfType(related, 'sharedStrings');
  const workbook: Workbook = {
    zip,
    // Some programs list the part even if they write none.
    strings: new SharedStrings(zip, strings !== undefined && zip.has(strings) ? strings : undefined),
    styles: readStyles(zip, partOfType(related, 'styles'), values),
    dateSystem,
  };
  const sheetOf = (attributes: Attributes): Sheet => ({
    name: unescaped(attributes.get('name') ?? ''),
    hidden: (attributes.get('state') ?? 'visible') !== 'visible',
    // eslint-disable-next-line @typescript-eslint/require-await -- other sources wait for their batches
    async *batches() {
      const part = related.get(attributes.get('id') ?? '')?.part;
      if (part === undefined) throw damaged('a sheet is missing');
      yield* readSheet(workbook, part);
    },
  });
  return {
    sheets: listed.map(sheetOf),
    isGrid: true,
    delimiter: '\t',
    reservedLines: 0,
    encoding: 'utf-8',
    encodingBasis: 'bytes',
    encodingCandidates: [],
    bytesRead: file.length,
    get isClosed() {
      return chunks.isClosed;
    },
    close: () => chunks.close(),
  };
}
