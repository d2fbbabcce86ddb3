// What keeps the time and the memory for a table bounded, whatever the file holds.

/** How many rows detection looks at, unless an option says otherwise. */
export const DEFAULT_SAMPLE_ROWS = 5000;
/** The sample ends early if its rows are longer than this on average. */
export const SAMPLE_LENGTH_PER_ROW = 1000;
/** It also ends early if they have more cells than this on average. */
export const SAMPLE_CELLS_PER_ROW = 100;
/** The most UTF-16 code units in a row, and so in a cell or after an unclosed quote. */
export const MAX_ROW_LENGTH = 1_000_000;
/** The most columns, which is as many as a spreadsheet has. */
export const MAX_COLUMNS = 16_384;
/** How many lines are searched for the header, and how many may be a footer. */
export const MAX_MARGIN_LINES = 500;
/** How many skipped lines are listed. */
export const MAX_SKIPPED_LINES = 10_000;
/** How much of each skipped line is kept. */
export const MAX_SKIPPED_LENGTH = 1000;
