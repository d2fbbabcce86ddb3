export { GettextMessages } from './catalogs.js';
export type { GettextMessagesOptions } from './catalogs.js';
export { processCpuClock, ProcessTimes, threadClock } from './cpu-clocks.js';
export { processRealCpuClock, processSystemCpuClock, processUserCpuClock } from './cpu-clocks.js';
export type { CpuClock } from './cpu-clocks.js';
export { LegacyCodeCvt } from './encodings.js';
export { reloadTzdb } from './host-tzdb.js';
export * from './streams.js';
export { systemLocale } from './system-locale.js';
