import { facetInForce } from '../../../facets/ctype/chunk-decoder.js';
import type { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { isCharacter } from '../../../facets/support/text.js';
import { PositionDecoder } from '../../stream/encoding/position-decoder.js';
import { ByteReader } from './byte-reader.js';
import type { Descriptor } from './descriptor.js';
import type { ByteOrderMark } from './byte-order-mark.js';

/** The offset of the character that ends at `end` in a seekable file, if one does. */
export function previousCharacter(
  file: Descriptor,
  mark: ByteOrderMark,
  imbued: CodeCvt,
  end: number,
): number | undefined {
  const { marked, markLength } = mark.find(imbued);
  const facet = facetInForce(imbued, marked);
  if (end <= markLength) return undefined;
  if (facet.encoding() < 0) return byDecodingFromStart(file, facet, end);

  const bytes = new Uint8Array(Math.min(facet.maxLength(), end - markLength));
  if (file.read(bytes, end - bytes.length) < bytes.length) return undefined;
  const lengths = Array.from(bytes, (_, i) => i + 1).filter((length) => {
    const { result, text, read } = facet.in(bytes.subarray(-length));
    return result === 'noconv' ? length === 1 : read === length && isCharacter(text);
  });
  // In Shift_JIS, the last byte of a character can look like a character by itself.
  return lengths.length > 1 ? byDecodingFromStart(file, facet, end) : lengths[0] && end - lengths[0];
}

function byDecodingFromStart(file: Descriptor, facet: CodeCvt, end: number): number | undefined {
  const [source, decoder] = [new ByteReader(file, 0), new PositionDecoder(facet)];
  let last: string | undefined;
  while (source.offset < end) {
    const bytes = source.take(end - source.offset);
    if (bytes.length === 0) return undefined;
    decoder.push(bytes);
    last = [...decoder.next(0, false).slice(-2)].at(-1) ?? last;
  }
  return last && decoder.offsetOf(0) === end ? decoder.offsetOf(last.length) : undefined;
}
