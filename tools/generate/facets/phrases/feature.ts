/** One feature of imbue-js/phrases. Its table is `NAME`, in capitals, in lib/phrases/generated/name.ts. */
export interface Feature {
  readonly name: string;
  /**
   * Each public function, and its file in lib/phrases. For `listFormat`, that file exports `createListFormat`,
   * which takes the table and then the public function's arguments.
   */
  readonly functions: Readonly<Record<string, string>>;
  /** The JSON data of a CLDR locale, with what it inherits, or `undefined` if it has none. */
  recordOf(locale: string): object | undefined;
}
