import { workbookPatterns } from "../../core/actions/patterns.js";
import type { TableSpec } from "../../core/model/spec.js";
import type { Workbook } from "../../core/model/workbook.js";
import { templateIn } from "../../core/settings/stored-template.js";
import { readTemplate } from "../../core/templates/template-file.js";
import { readCsv } from "../../files/csv/read.js";
import { matcher } from "../common/SearchField.js";
import { columnLabel } from "../common/column-label.js";
import builtInText from "./built-in-templates.csv?raw";

export interface PatternItem {
  readonly key: string;
  readonly isHeading?: false;
  readonly pattern: TableSpec;
  /** A built-in's name is only a suggestion. Another pattern holds the tables that have its name. */
  readonly isBuiltIn: boolean;
}

export type GalleryItem = PatternItem | { readonly key: string; readonly isHeading: true };

export const BUILT_IN: readonly TableSpec[] = readTemplate([
  readCsv(new TextEncoder().encode(builtInText), "built-in").grid,
]).patterns;

/** The patterns that match a query, under where they come from. */
export function galleryItems(workbook: Workbook, query: string): GalleryItem[] {
  const matches = matcher(query);
  const template = templateIn(workbook.stored);
  const sources: [heading: string, patterns: readonly TableSpec[]][] = [
    [`From ${template?.file}`, template?.patterns ?? []],
    ["In this workbook", workbookPatterns(workbook)],
    ["Built in", BUILT_IN],
  ];
  return sources.flatMap(([source, patterns]): GalleryItem[] => {
    const items = patterns
      .map((pattern, index) => ({ key: `${source} ${index}`, pattern, isBuiltIn: patterns === BUILT_IN }))
      .filter(({ pattern: { block, description, columns } }) =>
        matches(() =>
          [
            block.table.name,
            description,
            ...block.table.columns.map(columnLabel),
            ...[...columns.values()].map((column) => column.description),
          ].join(" "),
        ),
      );
    return items.length > 0 ? [{ key: source, isHeading: true }, ...items] : [];
  });
}
