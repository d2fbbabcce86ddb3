import { standsAt } from '../../facets/support/text.js';
import { graphemes } from '../format/unicode/graphemes.js';
import { displayWidth } from '../format/unicode/width.js';
import type { FieldReader } from './readers/field-reader.js';

/** More code units than any cluster in use has. It bounds the text that is segmented. */
const MAX_CLUSTER_LENGTH = 32;

/** The fill that `format` may have put around a field's value. */
export class Padding {
  /** In columns, or 0. */
  readonly width: number;
  /** The fill that may stand before the value, or nothing. */
  readonly leading: string;
  /** The fill that may stand after it, or nothing. */
  readonly trailing: string;

  constructor({ spec, defaultAlign }: FieldReader) {
    const { fill, width = 0, zeroPad } = spec;
    const align = spec.align ?? (width === 0 || zeroPad ? undefined : defaultAlign);
    this.width = width as number;
    this.leading = align === '>' || align === '^' ? fill : '';
    this.trailing = align === '<' || align === '^' ? fill : '';
  }

  /** Where the field's columns end, if they start at `start`. As in `format`, a fill counts as one. */
  columnEnd(text: string, start: number): number {
    const fill = this.leading || this.trailing;
    let [end, columns] = [start, 0];
    for (const cluster of graphemes(text.slice(start, start + this.width * MAX_CLUSTER_LENGTH))) {
      columns += cluster === fill ? 1 : displayWidth(cluster);
      if (columns > this.width) break;
      end += cluster.length;
    }
    return end;
  }
}

/** The end of the run of `fill` that starts at `index`. */
export function skipFill(text: string, index: number, fill: string, limit: number): number {
  while (fill !== '' && index + fill.length <= limit && standsAt(text, fill, index)) index += fill.length;
  return index;
}
