// One facet, and Roman numerals show in the everyday API, in format and in streams.
import { format, formatNumber, locale, NumText, OStringStream, parseNumber, setw } from 'imbue-js';
import type { NumberInput, NumberStyle, ParseResult } from 'imbue-js';

const NUMERALS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});
const LARGEST = 3999;

function toRoman(value: number): string {
  const [numeral, worth] = NUMERALS.find(([, worth]) => worth <= value) ?? [];
  return numeral && worth ? numeral + toRoman(value - worth) : '';
}

function fromRoman(text: string): number {
  const [numeral, worth] = NUMERALS.find(([numeral]) => text.startsWith(numeral)) ?? [];
  return numeral && worth ? worth + fromRoman(text.slice(numeral.length)) : 0;
}

const hasNumeral = (value: number): boolean => Number.isInteger(value) && value >= 1 && value <= LARGEST;

class Roman extends NumText {
  protected override doFormat(value: NumberInput, style: NumberStyle): string {
    return typeof value === 'number' && hasNumeral(value) ? toRoman(value) : super.doFormat(value, style);
  }

  protected override doParse(text: string, style: NumberStyle): ParseResult<string> {
    const value = /^[MDCLXVI]{1,15}$/.test(text) ? fromRoman(text) : 0;
    const isNumeral = hasNumeral(value) && toRoman(value) === text;
    return isNumeral ? { ok: true, value: `${value}` } : super.doParse(text, style);
  }
}

const rome = locale('it-IT').with(new Roman());
const out = new OStringStream();
out.imbue(rome);

console.log(formatNumber(1999, rome));
console.log(format(rome, '{:*>10L}', 1999));
console.log(out.insert(setw(10), 1999).str());
console.log(formatNumber(12345.5, rome));
console.log(parseNumber('MMXXXI', rome));
