/** The bits of `ios_base::openmode`. Users know them as `IosBase.in` and so on. */
export * as Mode from '../../facets/flags/open-mode.js';

/** What a seek counts from: the beginning, the current position or the end. */
export type SeekDir = 'beg' | 'cur' | 'end';
