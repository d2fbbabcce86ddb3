// The words that mark a total or a balance. Alone they prove nothing, since a shop may be called Total.
import { isBlank } from '../cells/cell-text.js';

const TOTALS = [
  '(?:grand |sub-?|sous-|sub)?tota(?:l|ls|le|li|les|ux|al|is|lt)|sum|summe|summa|suma|soma|somme|gesamt(?:summe|betrag)?',
  'zwischensumme|insgesamt|i alt|yhteensä|kokku|kopā|iš viso|razem|łącznie|celkem|spolu|összesen|ukupno|skupaj',
  '(?:genel )?toplam|jumlah|tổng(?: cộng)?|итого|всего|разом|усього|всього|общо|σύνολο|סה"כ|المجموع|الإجمالي',
  'รวม|合计|总计|小计|合計|総計|總計|小計|합계|총계|소계',
].join('|');
const BALANCES =
  'sald[oi]|balance|solde|kontostand|zůstatek|zostatok|egyenleg|bakiye|likutis|atlikums|остаток|залишок|оборот|余额|餘額|残高|잔액';

const ENDS_IN_TOTAL = /* @__PURE__ */ new RegExp(`(?:^|\\s)(?:${TOTALS})\\s*[:：]?\\s*$`, 'iu');
const TOTAL_OR_BALANCE = /* @__PURE__ */ new RegExp(`(?<!\\p{L})(?:${TOTALS})(?!\\p{L})|${BALANCES}`, 'iu');
const BALANCE = /* @__PURE__ */ new RegExp(BALANCES, 'iu');
/** "Total" starts the names of shops too, so before most words it means nothing. */
const SHOP =
  /^\s*total\s+(?!d[eé]b[ie]t|cr[eé]dit|amount|paid|g[eé]n[eé]ral|geral|bel[oø]p|\p{L}{1,3}(?!\p{L}))(?=\p{L})/iu;
const MAX_LABEL_LENGTH = 60;

/** The first cell that is not blank. */
export function labelOf(cells: readonly string[]): string {
  return cells.find((cell) => !isBlank(cell)) ?? '';
}

/** Whether a cell is such as "Total" or "Account total", and not "Total Wine". */
export function endsInTotal(cell: string): boolean {
  return cell.length <= MAX_LABEL_LENGTH && ENDS_IN_TOTAL.test(cell);
}

/** Whether a cell is a short label that speaks of a total or a balance. */
export function mentionsTotal(cell: string): boolean {
  return cell.length <= MAX_LABEL_LENGTH && TOTAL_OR_BALANCE.test(cell.replace(SHOP, ''));
}

/** Whether a cell ends in a word for "total", or speaks of a balance. */
export function isTotalOrBalance(cell: string): boolean {
  return endsInTotal(cell) || (cell.length <= MAX_LABEL_LENGTH && BALANCE.test(cell));
}
