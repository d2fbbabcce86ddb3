// The number formats of a workbook that is written. A format has `.` and `,` in every locale, and the program
// shows the reader's own marks. The locale gives the order of a date, and the place of a currency.
import { Locale } from '../../../../locales/locale.js';
import { moneyFormat } from '../../../everyday/index.js';
import { escapeXml, NAMESPACE } from './package.js';

/** The styles that every workbook has. */
export const STYLE = { text: 1, header: 2 };
const FIXED_STYLES =
  '<xf numFmtId="0"/><xf numFmtId="49" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" applyFont="1"/>';
const FIXED_COUNT = 3;
/** Lower numbers are those of the built-in formats. */
const FIRST_FORMAT_ID = 164;
/** The currencies whose symbol a format can tie to them. Any other is shown by its code. */
const SYMBOLS: Readonly<Record<string, string>> = { EUR: '€', USD: '$-409', GBP: '£-809', JPY: '¥-411' };

/** Puts a currency, an ISO code or a shared symbol, where the locale has it. */
export function currencyPlacer(locale: Locale): (digits: string, currency: string) => string {
  const parts = locale === Locale.classic ? [] : moneyFormat(locale, { currency: 'EUR' }).formatToParts(1);
  const types = parts.map(({ type }) => type as string);
  const isAfter = types.indexOf('currency') > types.indexOf('integer');
  const isSpaced = parts.some(({ type, value }) => type === 'literal' && /\s/.test(value));
  return (digits, currency) => {
    const symbol = SYMBOLS[currency];
    const space = isSpaced || symbol === undefined ? '\\ ' : '';
    const name = `[$${symbol ?? currency.replace(/[-\]]/g, '')}]`;
    return isAfter ? digits + space + name : name + space + digits;
  };
}

/** Gives each number format a style, as the cells ask for them. */
export class StyleSheet {
  readonly #styles = new Map<string, number>();

  /** The index of the style with this number format. */
  styleOf(code: string): number {
    if (!this.#styles.has(code)) this.#styles.set(code, FIXED_COUNT + this.#styles.size);
    return this.#styles.get(code)!;
  }

  /** The part that defines them. */
  toXml(): string {
    const codes = [...this.#styles.keys()];
    const formats = codes.map(
      (code, i) => `<numFmt numFmtId="${FIRST_FORMAT_ID + i}" formatCode="${escapeXml(code)}"/>`,
    );
    const styles = codes.map((_, i) => `<xf numFmtId="${FIRST_FORMAT_ID + i}" applyNumberFormat="1"/>`);
    const font = '<sz val="11"/><name val="Calibri"/>';
    return [
      `<styleSheet xmlns="${NAMESPACE}">`,
      codes.length > 0 ? `<numFmts count="${codes.length}">${formats.join('')}</numFmts>` : '',
      `<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>`,
      '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      `<cellXfs count="${FIXED_COUNT + codes.length}">${FIXED_STYLES}${styles.join('')}</cellXfs>`,
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
      '</styleSheet>',
    ].join('');
  }
}
