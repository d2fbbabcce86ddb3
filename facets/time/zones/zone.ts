/** A time zone, in plain seconds. It comes from the runtime's `Intl` or from chrono's database. */
export interface Zone {
  /** For messages. Coordinated Universal Time is `UTC`, from either source. */
  readonly name: string;
  /** Seconds east of Greenwich at an instant, which is whole seconds since 1970. */
  offsetAt(instant: number): number;
  /** The first instant after `after`, and not after `until`, at which the offset may change. */
  nextChange(after: number, until: number): number | undefined;
}

/** The key under which a chrono `TimeZone` holds its {@link Zone}, so that nothing here imports chrono. */
export const ZONE: unique symbol = /* @__PURE__ */ Symbol.for('imbue.zone');

/** A `TimeZone` of `imbue-js/chrono`, such as `locateZone('Europe/Berlin')`. */
export interface ChronoTimeZone {
  /** Its name in the database. */
  name(): string;
  /** The setting in force at a time. */
  getInfo(time: never): unknown;
  /** @internal */
  readonly [ZONE]: Zone;
}

/** A `timeZone` option: an IANA name, `UTC`, an offset such as `+01:00`, or a chrono `TimeZone`. */
export type TimeZoneOption = string | ChronoTimeZone;
