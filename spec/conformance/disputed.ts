// Kinds of vector on which the oracles contradict the standard. The library follows the standard, and must
// give an answer that `accepts` allows. The runner lists each such vector.
export const DISPUTES = [
  {
    suite: 'num-put',
    clause: 'C 7.21.6.1, the # flag: for g and G, trailing zeros are not removed',
    // glibc drops the zeros when rounding carries into the next power of ten, so that 999999.5 is "1.e+06".
    applies: ({ flags, precision, value, type }) => {
      const magnitude = Math.abs(type === 'float32' ? Math.fround(value) : Number(value));
      const isGeneral = type.startsWith('float') && !flags.includes('fixed') && !flags.includes('scientific');
      const carries = magnitude < 10 ** precision && magnitude >= 10 ** precision - 0.5;
      return isGeneral && flags.includes('showpoint') && precision > 1 && carries;
    },
    accepts: ({ precision }, { out }) =>
      new RegExp(`1\\D0{${precision - 1}}e\\+0*${precision}`, 'i').test(out),
  },
];
