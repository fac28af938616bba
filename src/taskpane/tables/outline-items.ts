import { wholeRows, type Area } from "../../core/model/address.js";
import type { Block, Sheet } from "../../core/model/blocks.js";
import { cellText, isBlank } from "../../core/model/grid.js";
import { rowCount } from "../../core/model/table.js";
import { count } from "../../core/text/wording.js";
import { matcher } from "../common/SearchField.js";
import { columnLabel } from "../common/column-label.js";

export interface BlockItem {
  readonly key: string;
  readonly isHeading?: false;
  readonly sheet: Sheet;
  /** The first of the item's blocks: neighbouring metadata or template lines share one item. */
  readonly block: Block;
  readonly area: Area;
  readonly title: string;
  readonly detail: string;
}

export type OutlineItem = BlockItem | { readonly key: string; readonly isHeading: true; readonly sheet: Sheet };

/** Each sheet's blocks under its name. A query keeps the blocks that match it. */
export function outlineItems(sheets: readonly Sheet[], query: string): OutlineItem[] {
  const matches = matcher(query);
  return sheets.flatMap((sheet): OutlineItem[] => {
    const items = runsOf(sheet.blocks)
      .map((run) => ({
        key: `${sheet.grid.name}!${areaOf(run).row},${areaOf(run).column}`,
        sheet,
        block: run[0],
        area: areaOf(run),
        ...describe(sheet, run),
      }))
      .filter(({ block, title, detail }) =>
        matches(() =>
          [
            sheet.grid.name,
            title,
            detail,
            ...(block.kind === "table" ? block.table.columns.map(columnLabel) : []),
          ].join(" "),
        ),
      );
    return items.length > 0 ? [{ key: sheet.grid.name, isHeading: true, sheet }, ...items] : [];
  });
}

type Run = [Block, ...Block[]];

function areaOf([first, ...rest]: Run): Area {
  const last = rest.at(-1) ?? first;
  return (first.kind === "table" && first.found?.area) || wholeRows(first.row, last.row + last.rows - first.row);
}

function runsOf(blocks: readonly Block[]): Run[] {
  const runs: Run[] = [];
  for (const block of blocks) {
    const last = runs.at(-1)?.at(-1);
    const isLine = block.kind === "metadata" || block.kind === "template";
    if (isLine && last?.kind === block.kind && last.row + 1 === block.row) runs.at(-1)!.push(block);
    else runs.push([block]);
  }
  return runs;
}

function describe({ grid, appliedSpecs }: Sheet, run: Run): { title: string; detail: string } {
  const [block] = run;
  const lineStarts = (): string =>
    run.map(({ row }) => cellText(grid.rows[row]?.[0]).trim().replace(/:$/, "")).join(", ");
  switch (block.kind) {
    case "table": {
      const { name, destinations, transposed } = block.table;
      const facts = [
        appliedSpecs?.get(block)?.own?.isTemplate && "Template",
        block.found ? "Ordinary table" : destinations.join(" "),
        count(rowCount(block.table), "row"),
        transposed && !block.found && "transposed",
      ];
      return { title: name || "Table without a name", detail: facts.filter(Boolean).join(" · ") };
    }
    case "directive":
      return { title: block.name, detail: `Directive · ${count(block.cells.length, "row")}` };
    case "metadata":
      return { title: "Metadata", detail: lineStarts() };
    case "template":
      return { title: "Template lines", detail: lineStarts() };
    case "comment":
      return { title: "Comment", detail: cellText(grid.rows[block.row]?.find((cell) => !isBlank(cell))) };
  }
}
