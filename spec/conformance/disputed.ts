const TICKS_PER_SECOND = {
  seconds: 1n,
  milliseconds: 10n ** 3n,
  microseconds: 10n ** 6n,
  nanoseconds: 10n ** 9n,
};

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
  {
    suite: 'num-get',
    clause: '[facet.num.get.virtuals], stage 2: a separator is discarded, and the field goes on',
    // libstdc++ ends the field at a separator that follows no digit, or only the 0 of an octal number. That
    // becomes a vector where libc++ fails too, for a cause of its own.
    applies: ({ input, punct, expect }) =>
      punct !== undefined &&
      input.replace(/^\s*[+-]?0?/, '').startsWith(punct.thousandsSep) &&
      expect.state.join() === 'fail',
    accepts: ({ input, punct }, { state, value, rest }) => {
      if (!/^\s*[+-]?0/.test(input)) return state.join() === 'eof,fail';
      const field = input.slice(0, input.length - rest?.length).replaceAll(punct.thousandsSep, '');
      return value === String(parseInt(field, 8));
    },
  },
  {
    suite: 'zone',
    clause:
      '[time.zone.db], as the oracles read tzdata 2025b: later releases start Iran’s 1979 summer a day earlier',
    applies: ({ zone, expect }) => zone === 'Asia/Tehran' && [expect.begin, expect.end].includes('296598600'),
    accepts: (_, { begin, end }) => [begin, end].includes(String(296598600 - 86400)),
  },
  {
    suite: 'chrono-parse',
    clause: '[time.parse], %p: the AM/PM designation of a 12-hour clock',
    // date 3.0.1 leaves %p to time_get, which in libstdc++ 12 drops it unless the same call read the hour.
    applies: ({ spec, input, expect }) => /%I.*%p/.test(spec) && input.endsWith('PM') && 'count' in expect,
    accepts: ({ unit, expect }, { count }) =>
      count === String(BigInt(expect.count) + 12n * 3600n * TICKS_PER_SECOND[unit]),
  },
];
