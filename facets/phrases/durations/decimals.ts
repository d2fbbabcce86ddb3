/** The first of some amounts, with the others as its decimals. Each counts thousandths of the one before it. */
export function withDecimals(amounts: readonly number[], fractionalDigits?: number): number | string {
  if (!fractionalDigits && amounts.every((amount, i) => i === 0 || amount === 0))
    return Math.abs(amounts[0]!);
  const places = (amounts.length - 1) * 3;
  const total = amounts.reduce((sum, amount) => sum * 1000n + BigInt(Math.abs(amount)), 0n);
  const digits = `${total}`.padStart(places + 1, '0');
  const all = digits.slice(-places);
  const decimals =
    fractionalDigits === undefined ? all.replace(/0+$/, '') : all.padEnd(9, '0').slice(0, fractionalDigits);
  return digits.slice(0, -places) + (decimals && `.${decimals}`);
}
