import { atOnce } from "../../src/core/support/pausable.js";
import { layOutSheets } from "../../src/core/write/document-rows.js";

/** One sheet's cells as they would be written. */
export const documentRows = (sheet, dateSystem, options?) => atOnce(layOutSheets([sheet], dateSystem, options))[0].rows;
