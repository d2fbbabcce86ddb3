/** The bits of `ios_base::openmode`. Users know them as `IosBase.in` and so on. */
export enum Mode {
  app = 1 << 0,
  ate = 1 << 1,
  binary = 1 << 2,
  in = 1 << 3,
  out = 1 << 4,
  trunc = 1 << 5,
  noreplace = 1 << 6,
}

/** What a seek counts from: the beginning, the current position or the end. */
export type SeekDir = 'beg' | 'cur' | 'end';
