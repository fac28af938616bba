// The planners that fixes build on. Rules get them as `FixContext.actions`.
export { planConvertInPlace } from "../actions/convert-units.js";
export { planAddColumns, planDeleteColumn, planRenameColumn } from "../actions/edit-columns.js";
export { planJoinRows } from "../actions/edit-rows.js";
export { planEditHeader } from "../actions/edit-table.js";
export { planInsertTable } from "../actions/insert-table.js";
export { moveEdits } from "../actions/move-cells.js";
export { tableNames } from "../actions/names.js";
export { patternNamed } from "../actions/patterns.js";
export { isEmptyRow, lineEdits } from "../actions/place-rows.js";
export { deleteRows, insertRows, strip } from "../actions/table-room.js";
