/** For each large part of the package, a text that survives minification and that only this part holds. */
const MARKERS = {
  'the table of all locales': 'tammikuuta',
  'the time zone database': 'Pacific/Kiritimati',
  streams: 'tellg',
  'imbue-js/table': 'The plan gives the format',
} as const;

/** One of those parts. */
export type Part = keyof typeof MARKERS;

/** The parts that a bundle holds. */
export function partsIn(bundle: string): Part[] {
  return (Object.keys(MARKERS) as Part[]).filter((part) => bundle.includes(MARKERS[part]));
}
