import type { Book } from "../model/book.js";
import { keepBook } from "../model/undo-stack.js";
import { ActionType, writes, type Batch } from "./protocol.js";
import { apiLevel, type Switches } from "./switches.js";

/** The bit of a request's flags by which Office.js says that the batch may write. Some reads carry it too. */
export const WRITE_FLAG = 1;
const UNDO_SINCE = 20;

/** Does to the undo stack what Excel does for a batch that is about to run. */
export function noteForUndo(book: Book, batch: Batch, isFlagged: boolean, switches: Switches): void {
  if (apiLevel(switches) < UNDO_SINCE ? isFlagged : lacksUndo(batch)) book.undoStack.clear();
  else if (writes(batch)) book.undoStack.push(keepBook(book));
}

function lacksUndo({ Actions, ObjectPaths }: Batch): boolean {
  const isSheet = (id: number): boolean => {
    const parent = ObjectPaths[id]?.ParentObjectPathId;
    return parent !== undefined && ObjectPaths[parent]?.Name === "Worksheets";
  };
  return Actions.some(({ ActionType: type, Name, ObjectPathId }) => {
    if (type === ActionType.instantiate) return ObjectPaths[ObjectPathId]?.Name === "GetMergedAreasOrNullObject";
    return ["Visibility", "Name", "Position", "Delete"].includes(Name) && isSheet(ObjectPathId);
  });
}
