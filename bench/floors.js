// Loops for German with two decimals and nothing else. They check nothing, and show how fast JavaScript can be.
const DIGITS = Array.from({ length: 1000 }, (_, i) => String(i));
const GROUPS = DIGITS.map((digits) => `.${digits.padStart(3, '0')}`);
const CENTS = DIGITS.slice(0, 100).map((digits) => `,${digits.padStart(2, '0')}`);

export function writeGerman(value) {
  const cents = Math.round(Math.abs(value) * 100);
  let whole = Math.floor(cents / 100);
  let text = CENTS[cents - whole * 100];
  for (; whole >= 1000; whole = Math.floor(whole / 1000)) text = GROUPS[whole % 1000] + text;
  return (value < 0 ? '-' : '') + DIGITS[whole] + text;
}

export function readGerman(text) {
  let cents = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit >= 0) cents = cents * 10 + digit;
  }
  return (text.charCodeAt(0) === 45 ? -cents : cents) / 100;
}
