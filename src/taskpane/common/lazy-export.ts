import { lazy, type ComponentType } from "react";
import { loadFormulaParser } from "../../core/syntax/formula-parser.js";

/** A component that is fetched when first shown, which keeps the pane's first load small. */
export function lazyExport<Module extends Record<Name, (props: never) => unknown>, Name extends keyof Module>(
  load: () => Promise<Module>,
  name: Name,
): Module[Name] {
  return lazy(async () => {
    // Any of them may preview a formula, even in a workbook that has none yet.
    const [module] = await Promise.all([load(), loadFormulaParser()]);
    return { default: module[name] as unknown as ComponentType };
  }) as unknown as Module[Name];
}
