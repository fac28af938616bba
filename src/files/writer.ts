// What each format's writer takes and gives.

export interface WriteOptions {
  /** Comment lines for the top of each sheet. */
  readonly header?: string;
  /** For CSV: one character, by default `;`. */
  readonly separator?: string;
  /** For CSV: false writes text such as `=1+1` bare, without the `'` that keeps a spreadsheet from running it. */
  readonly formulaGuard?: boolean;
  /** Excel formats such as `0.00` or `0.0E+00`, by column name. A workbook only shows them; CSV is rounded to them. */
  readonly numberFormats?: ReadonlyMap<string, string> | Readonly<Record<string, string>>;
  /** For FlatBuffers: each table is sorted by the first of these columns that it has, and marked so. */
  readonly keys?: readonly string[];
}

export interface Written {
  readonly data: string | Uint8Array;
  /** What is lost or changed, or what other readers will trip over. */
  readonly warnings: string[];
  /** Files that belong beside it, under the same name with another ending. */
  readonly companions?: { readonly ending: string; readonly data: string | Uint8Array }[];
}
