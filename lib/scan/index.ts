export { scan } from './scan.js';
export type { Scannable, Scanned, ScanString } from './scan-string.js';
