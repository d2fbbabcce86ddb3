/** The largest width or precision, in streams, format specs and time patterns. */
export const MAX_WIDTH = 1_000_000;

/** The longest text that is read as one value, and the most digits that an exact decimal may spell out. */
export const MAX_TEXT_LENGTH = 10_000;

/** The longest value that is read from within a stream or a longer text, in UTF-16 code units. */
export const MAX_LOOK_AHEAD = 1000;
