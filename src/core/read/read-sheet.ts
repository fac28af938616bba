import type { Position } from "../model/address.js";
import type { Block, ReadOptions, Sheet, TableBlock } from "../model/blocks.js";
import { Findings, roomIn, type Finding } from "../model/findings.js";
import type { Grid } from "../model/grid.js";
import { atOnce, type Pausable } from "../support/pausable.js";
import {
  agreedOrder,
  plainNumbers,
  surveyDateOrder,
  surveyDecimals,
  type OrderSurvey,
  type PlainNumbers,
} from "./conventions.js";
import { withoutHiddenValues } from "./merges.js";
import { readColumn } from "./read-column.js";
import { readHeader, type Header, type Heading } from "./read-header.js";
import type { ValueFault, Conventions } from "./read-value.js";
import { splitBlocks } from "./split-blocks.js";

/** What the reader makes of a grid, for the rules to judge. */
export interface SheetReading {
  /** It has no problems yet. */
  readonly sheet: Sheet;
  /** Its grid as a person sees it, without what merges hide. */
  readonly visible: Grid;
  readonly faults: readonly Finding<ValueFault>[];
  /** The first cell that shows a decimal comma. */
  readonly firstComma?: Position;
  /** Its tables came from no grid, as those of a JSON file, and were laid out in one. */
  readonly isLaidOut?: boolean;
}

/**
 * Reads one grid into blocks. It never stops at a faulty value, but past `room` of them it lists only the first of each
 * rule in a column, and counts the rest.
 */
export function readSheet(grid: Grid, options: ReadOptions = {}, room?: number): SheetReading {
  return atOnce(readSheetInSteps(grid, options, room));
}

export function* readSheetInSteps(
  whole: Grid,
  options: ReadOptions = {},
  room = roomIn(whole),
): Pausable<SheetReading> {
  const grid = withoutHiddenValues(whole);
  const faults = new Findings<ValueFault>(room);
  const parts = splitBlocks(grid).map((block) => (block.kind === "table" ? readHeader(grid, block) : block));
  const headers = parts.filter((part) => part.kind === "table");
  const plain = new Map<Header, PlainNumbers>();
  for (const header of headers) {
    yield;
    plain.set(header, plainNumbers(grid, header));
  }

  const { firstComma, ...decimals } = options.decimal
    ? { decimal: options.decimal, firstComma: undefined }
    : surveyDecimals(grid, plain);

  const orders = new Map<Heading, OrderSurvey>();
  for (const header of options.dateOrder ? [] : headers)
    header.headings.forEach((heading, column) => {
      if (heading.unit === "datetime") orders.set(heading, surveyDateOrder(grid, header, column));
    });
  const conventions: Conventions = {
    typed: grid.typed,
    ...decimals,
    dateOrder: options.dateOrder ?? agreedOrder([...orders.values()]),
  };

  const readTable = (header: Header): TableBlock => {
    const { kind, row, rows, broken } = header;
    const { name, transposed, destinations } = header.table;
    const columns = header.headings.map((heading, column) => {
      const own = orders.get(heading);
      const itsConventions = own?.dateOrder ? { ...conventions, ...own } : conventions;
      return readColumn(grid, header, column, plain.get(header)![column], itsConventions, faults);
    });
    return {
      kind,
      row,
      rows,
      broken,
      table: { name, transposed, destinations, columns, origin: { file: grid.file, sheet: grid.name, row } },
    };
  };
  const blocks: Block[] = [];
  for (const part of parts) {
    blocks.push(part.kind === "table" ? readTable(part) : part);
    yield;
  }

  const decimal = decimals.mixedDecimals ? "both" : decimals.decimal;
  const sheet = { grid: whole, blocks, problems: [], decimal, dateOrder: conventions.dateOrder } as const;
  return { sheet, visible: grid, faults: faults.finish(), firstComma };
}
