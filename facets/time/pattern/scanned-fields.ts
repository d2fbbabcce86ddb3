import type { CalendarSystem } from '../calendars/calendar.js';
import type { Era } from '../time-data.js';
import { Field } from './specifiers.js';

/** The fields that a scanner has read, each with its value as it was written and its position. */
export class ScannedFields {
  /** One bit for each {@link Field} that was read. */
  seen = 0;
  /** The digits of the fraction of a second. */
  fraction = '';
  zone = '';
  /** What the year, month and day are counted in, unless that is ISO 8601's count. */
  calendar: CalendarSystem | undefined = undefined;
  eras: readonly Era[] = [];
  readonly #values = new Array<number>(Field.none).fill(0);
  readonly #positions = new Array<number>(Field.none).fill(0);

  /** Forgets everything. */
  clear(): void {
    this.seen = 0;
    this.fraction = '';
    this.zone = '';
    this.calendar = undefined;
  }

  has(field: Field): boolean {
    return (this.seen & (1 << field)) !== 0;
  }

  /** The value of a field that was read. */
  get(field: Field): number {
    return this.#values[field]!;
  }

  /** Where a field that was read starts. */
  positionOf(field: Field): number {
    return this.#positions[field]!;
  }

  set(field: Field, value: number, position: number): void {
    this.seen |= 1 << field;
    this.#values[field] = value;
    this.#positions[field] = position;
  }
}
