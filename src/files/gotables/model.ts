/**
 * A value of a Go type. An integer of over 15 digits is its digits, bytes are `[1 2]`, a time is RFC 3339 and NaN is
 * null. A `*Table` is the table itself, or only its name, or `""` for none.
 */
export type GoCell = number | string | boolean | null | GoTable;

export interface GoColumn {
  readonly name: string;
  readonly type: string;
  readonly cells: GoCell[];
  /** In the struct shape each column has a line of its own. */
  readonly line?: number;
}

/** What could not be read. It lies in a cell if it has a row. */
export interface Fault {
  readonly rule: "gotables-syntax" | "gotables-value" | "gotables-note";
  readonly message: string;
  readonly line?: number;
  readonly cell?: { readonly column: number; readonly row: number; readonly typed: string };
}

/** A table as gotables has it, between the file and our own tables. */
export interface GoTable {
  name: string;
  isStruct: boolean;
  isBroken: boolean;
  readonly columns: GoColumn[];
  readonly notes: Note[];
  readonly comments: string[];
  readonly faults: Fault[];
  readonly line?: number;
  readonly rowLines: number[];
}

export interface GoSet {
  name: string;
  readonly tables: GoTable[];
  /** Those below the last table. */
  readonly comments: string[];
  /** Those above the first table. */
  readonly faults: Fault[];
}

export function newTable(name: string, line?: number): GoTable {
  return {
    name,
    line,
    isStruct: false,
    isBroken: false,
    columns: [],
    notes: [],
    comments: [],
    faults: [],
    rowLines: [],
  };
}

export function heightOf({ columns }: GoTable): number {
  return columns[0]?.cells.length ?? 0;
}

export function isTable(cell: GoCell | undefined): cell is GoTable {
  return typeof cell === "object" && cell !== null;
}

/** What gotables has no place for: of a table, of its `column`, or with `value` of a cell. */
export interface Note {
  /** The name that it has in the file. */
  readonly column?: string;
  /** The name that it has here. */
  readonly name?: string;
  readonly destinations?: readonly string[];
  readonly transposed?: boolean;
  readonly unit?: string;
  /** The times that end in Z have no time zone. */
  readonly local?: boolean;
  /** Missing, or an expression. The cell holds a stand-in. */
  readonly value?: string | null;
  /** Counted from zero. In text it is the row below the note. */
  readonly row?: number;
  /** Where it was read. */
  readonly line?: number;
}
