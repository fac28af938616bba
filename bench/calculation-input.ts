import { strToU8, zipSync } from "fflate";
import { addressOf } from "../src/core/model/address.js";
import { getOrInsert } from "../src/core/support/get-or-insert.js";
import { randomStream } from "./input.js";

export interface CalculationShape {
  readonly sheets: number;
  /** On each sheet. Each has seven typed columns and three of formulas. */
  readonly tables: number;
  readonly rows: number;
  /** One column has another formula in every row. */
  readonly isDistinct?: boolean;
}

/** A million cells, of which 300,000 are formulas. */
export const CALCULATION: CalculationShape = { sheets: 20, tables: 5, rows: 1000 };

/** A number with the formula that gives it. */
export interface Calculated {
  readonly formula: string;
  readonly value: number;
}

export type CalculationRows = (string | number | Calculated)[][];

/** Steel cans by sheet name. Each formula reads its own row, and one also the density at the top of its sheet. */
export function calculationSheets({
  sheets,
  tables,
  rows,
  isDistinct,
}: CalculationShape): Record<string, CalculationRows> {
  const random = randomStream(11);
  const near = (least: number, spread: number): number => Number((least + spread * random()).toFixed(2));
  const sheetRows = (sheet: number): CalculationRows => {
    const lines: CalculationRows = [[`**steel_${sheet}*`], ["all"], ["density", "kg/m3", 7850], []];
    for (let table = 0; table < tables; table++) {
      lines.push([`**cans_${sheet}_${table}`], ["all"]);
      lines.push(["can", "grade", "D", "t", "L", "N", "coated", "area", "mass", "stress"]);
      lines.push(["text", "text", "m", "mm", "m", "kN", "onoff", "m2", "t", "MPa"]);
      for (let can = 0; can < rows; can++) {
        const [D, t, L, N] = [near(6, 4), near(60, 50), near(2, 2), near(9000, 9000)];
        const [row, area] = [lines.length + 1, (Math.PI * (D - t / 1000) * t) / 1000];
        lines.push([
          ...[`C${can}`, "S355", D, t, L, N, can % 2],
          { formula: `=PI()*(C${row}-D${row}/1000)*D${row}/1000`, value: area },
          { formula: `=H${row}*E${row}*$C$3/1000`, value: area * L * 7.85 },
          {
            formula: `=F${row}/H${row}/1000${isDistinct ? `+${row}` : ""}`,
            value: N / area / 1000 + (isDistinct ? row : 0),
          },
        ]);
      }
      lines.push([]);
    }
    return lines;
  };
  return Object.fromEntries(Array.from({ length: sheets }, (_, sheet) => [`Pile${sheet}`, sheetRows(sheet)]));
}

/** How a workbook holds its formulas: as Excel saves a filled column, each in full as libraries do, or not at all. */
export type Storage = "shared" | "spelt out" | "values only";

/** A workbook as Excel lays it out, with shared strings. */
export function calculationXlsx(shape: CalculationShape, storage: Storage): Uint8Array {
  const strings = new Map<string, number>();
  const worksheet = (lines: CalculationRows): string => {
    const fills = new Map<number, number>();
    let fillCount = 0;
    const formulaXml = ({ formula }: Calculated, row: number, column: number): string => {
      if (storage !== "shared") return storage === "spelt out" ? `<f>${formula.slice(1)}</f>` : "";
      if (typeof lines[row - 1]?.[column] === "object") return `<f t="shared" si="${fills.get(column)}"/>`;
      fills.set(column, fillCount);
      const range = addressOf({ row, column, rows: shape.rows, columns: 1 });
      return `<f t="shared" ref="${range}" si="${fillCount++}">${formula.slice(1)}</f>`;
    };
    const rows = lines.map((line, row) => {
      const cells = line.map((cell, column) => {
        const start = `<c r="${addressOf({ row, column })}"`;
        if (typeof cell === "number") return `${start}><v>${cell}</v></c>`;
        if (typeof cell === "object") return `${start}>${formulaXml(cell, row, column)}<v>${cell.value}</v></c>`;
        return `${start} t="s"><v>${getOrInsert(strings, cell, () => strings.size)}</v></c>`;
      });
      return cells.length > 0 ? `<row r="${row + 1}" spans="1:10">${cells.join("")}</row>` : "";
    });
    return `<worksheet><sheetData>${rows.join("")}</sheetData></worksheet>`;
  };
  const sheets = Object.entries(calculationSheets(shape));
  const each = (xml: (name: string, id: number) => string): string =>
    sheets.map(([name], id) => xml(name, id)).join("");
  const parts = {
    ...Object.fromEntries(sheets.map(([, lines], id) => [`xl/sheet${id}.xml`, worksheet(lines)])),
    "xl/workbook.xml": `<workbook><sheets>${each((name, id) => `<sheet name="${name}" r:id="r${id}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, id) => `<Relationship Id="r${id}" Type="/worksheet" Target="sheet${id}.xml"/>`)}</Relationships>`,
    "xl/sharedStrings.xml": `<sst>${[...strings.keys()].map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
