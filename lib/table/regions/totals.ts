// The words that mark a total or a balance. Alone they prove little, since a shop may be called Total.
import { isAsciiDigit } from '../../../facets/time/text/infer/shape.js';
import type { Line } from './line.js';

const TOTALS = [
  'tota(?:l|ls|le|li|les|ux|al|is|lt)|sum|summe|summa|suma|soma|somme|gesamt(?:summe|betrag)?|insgesamt|i alt',
  'yhteensä|kokku|kopā|iš viso|razem|łącznie|celkem|spolu|összesen|ukupno|skupaj|toplam|jumlah|tổng(?: cộng)?',
  'итого|всего|разом|усього|всього|общо|σύνολο|סה"כ|المجموع|الإجمالي|รวม|合计|总计|小计|合計|総計|總計|小計|합계|총계|소계',
].join('|');
const BALANCES =
  'sald[oi]|balance|solde|kontostand|zůstatek|zostatok|egyenleg|bakiye|likutis|atlikums|остаток|залишок|оборот|余额|餘額|残高|잔액';
/** What stands beside those words in a statement, and in no shop's name. */
const QUALIFIERS = [
  'grand|sub|sous|zwischen|umsatz|genel|g[eé]n[eé]ral|geral|d[eé]b[ie]ts?|cr[eé]dits?|amount|paid|bel[oø]p',
  'opening|closing|beginning|starting|ending|previous|final|finale|ini[ctz]iale?|anterior|anfangs?|end|alter|neuer|końcowe|początkowe',
].join('|');

const WORD = `(?:${TOTALS}|${BALANCES})`;
const QUALIFIED = /* @__PURE__ */ new RegExp(
  String.raw`^\P{L}*(?:(?:${QUALIFIERS})[- ]?${WORD}|${WORD} (?:${QUALIFIERS}))(?:\P{L}*$| (?:as of|am|au|al|per) )`,
  'iu',
);
const ENDS_IN_TOTAL = /* @__PURE__ */ new RegExp(
  String.raw`(?:^|\s)(?:${TOTALS})\P{L}*$|^(?:${TOTALS}) (?:for|für|pour) |^\P{L}*(?:${BALANCES})\P{L}*$`,
  'iu',
);
const MENTION = /* @__PURE__ */ new RegExp(String.raw`(?:${TOTALS})(?!\p{L})|${BALANCES}`, 'iu');
const OPENING = /* @__PURE__ */ new RegExp(`^(?:[^ ]{1,12} |sub-?|sous-|zwischen)?${WORD}`, 'iu');
const MAX_LABEL_LENGTH = 60;

/** A cell that speaks of a total: `certain` as "Closing balance", `likely` as "Total", `possible` as "Total Wine". */
export interface TotalLabel {
  readonly column: number;
  readonly strength: 'certain' | 'likely' | 'possible';
}

/** Whether a cell is a short label that speaks of a total or a balance. */
export function mentionsTotal(cell: string): boolean {
  return cell.length <= MAX_LABEL_LENGTH && !isAsciiDigit(cell.charCodeAt(0)) && MENTION.test(cell);
}

/** Whether a cell's first or second word speaks of one. This is quick enough to ask of every row. */
export function opensWithTotal(cell: string): boolean {
  return OPENING.test(cell);
}

/** The first such label of a line. */
export function totalLabelIn({ cells }: Line): TotalLabel | undefined {
  const column = cells.findIndex(mentionsTotal);
  const cell = cells[column];
  if (cell === undefined) return undefined;
  return {
    column,
    strength: QUALIFIED.test(cell) ? 'certain' : ENDS_IN_TOTAL.test(cell) ? 'likely' : 'possible',
  };
}
