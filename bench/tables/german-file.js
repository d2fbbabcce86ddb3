// Writes the table that is measured: a date, a name, a count and two amounts, as a German program would.
import { closeSync, openSync, writeSync } from 'node:fs';

const NAMES = ['Müller', 'Schmidt', 'Weiß GmbH', 'Fischer', 'Bäckerei Süd', 'Wagner', 'Becker KG', 'Schulz'];
const ROWS_PER_WRITE = 10_000;

const twoDigits = (value) => String(value).padStart(2, '0');

function amount(cents) {
  const whole = String(Math.trunc(Math.abs(cents) / 100)).replace(/\B(?=(\d{3})+$)/g, '.');
  return `${cents < 0 ? '-' : ''}${whole},${twoDigits(Math.abs(cents) % 100)}`;
}

/** The same rows on every run, from Park and Miller's generator. */
export function writeGermanFile(path, rows) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const row = () => {
    const date = `${twoDigits(1 + below(28))}.${twoDigits(1 + below(12))}.${2000 + below(32)}`;
    const amounts = `${amount(below(2_000_000) - 1_000_000)};${amount(below(100_000_000))}`;
    return `${date};${NAMES[below(NAMES.length)]};${below(10_000)};${amounts}\n`;
  };
  const file = openSync(path, 'w');
  writeSync(file, 'Datum;Name;Anzahl;Betrag;Saldo\n');
  for (let left = rows; left > 0; left -= ROWS_PER_WRITE) {
    writeSync(file, Array.from({ length: Math.min(left, ROWS_PER_WRITE) }, row).join(''));
  }
  closeSync(file);
}
