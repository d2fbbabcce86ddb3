import type { Sheet, Source } from '../source.js';
import type { TextReader } from './text-reader.js';

/** How much text shows the kind of file, the delimiter and the line ending. */
export const HEAD_LENGTH = 65_536;

/** The source of a text file, which has one sheet. */
export function textSource(
  input: TextReader,
  layout: Pick<Source, 'isGrid' | 'delimiter' | 'reservedLines'>,
  batches: Sheet['batches'],
): Source {
  return {
    ...layout,
    sheets: [{ name: null, hidden: false, batches }],
    get encoding() {
      return input.choice.encoding;
    },
    get encodingBasis() {
      return input.choice.basis;
    },
    get encodingCandidates() {
      return input.choice.candidates ?? [];
    },
    get bytesRead() {
      return input.chunks.bytesRead;
    },
    get isClosed() {
      return input.chunks.isClosed;
    },
    close: () => input.chunks.close(),
  };
}
