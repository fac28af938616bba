import type { Annotation, AnnotationEdit } from "../../core/edits/plan.js";
import { area, keyOf, type Position } from "../../core/model/address.js";
import { supports } from "../office.js";
import { areaOf, BOUNDS, rangeOf } from "../ranges.js";

/** A note or threaded comment that Excel has told of. */
export interface Found {
  readonly cell: Position;
  readonly kind: Annotation["kind"];
  /** Queues the loading of what it says, and returns how to read that. */
  readonly ask: () => () => Annotation;
}

export function seesNotes(sheet: Excel.Worksheet): boolean {
  // A cached Office.js may be older than Excel.
  return supports("1.18") && "notes" in sheet;
}

/** Queues the listing of a sheet's annotations. After a sync, what it returns finds their cells: at no cost if there are none. */
export function listAnnotations(sheet: Excel.Worksheet): () => Promise<Found[]> {
  const comments = supports("1.10") ? sheet.comments.load("items/id") : undefined;
  const notes = seesNotes(sheet) ? sheet.notes.load("items/authorName") : undefined;
  return async () => {
    const all = [
      ...(comments?.items ?? []).map((item) => ({ item, kind: "comment" as const, ask: () => askComment(item) })),
      ...(notes?.items ?? []).map((item) => ({ item, kind: "note" as const, ask: () => askNote(item) })),
    ].map(({ item, ...rest }) => ({ ...rest, range: item.getLocation().load(BOUNDS) }));
    if (all.length > 0) await sheet.context.sync();
    return all.map(({ range, ...rest }) => ({ ...rest, cell: areaOf(range) }));
  };
}

export async function findAnnotations(sheet: Excel.Worksheet): Promise<Found[]> {
  const locate = listAnnotations(sheet);
  await sheet.context.sync();
  return locate();
}

function askComment(comment: Excel.Comment): () => Annotation {
  comment.load(["content", "authorName", ...(supports("1.11") ? ["resolved"] : [])]);
  const replies = comment.replies.load("items/content,items/authorName");
  return () => ({
    kind: "comment",
    posts: [comment, ...replies.items].map(({ authorName, content }) => ({ author: authorName, text: content })),
    isResolved: supports("1.11") && comment.resolved,
  });
}

function askNote(note: Excel.Note): () => Annotation {
  note.load("content");
  return () => ({ kind: "note", posts: [{ author: note.authorName, text: note.content }] });
}

/** Writes those that are not there still. Excel signs each post with the present user, so its author's name goes into its text. */
export async function writeAnnotations(sheet: Excel.Worksheet, edits: readonly AnnotationEdit[]): Promise<void> {
  const taken = new Set((await findAnnotations(sheet)).map(({ cell }) => keyOf(cell)));
  for (const { cell, annotation } of edits.filter((edit) => !taken.has(keyOf(edit.cell)))) {
    const range = rangeOf(sheet, area(cell.row, cell.column));
    if (annotation.kind === "note") sheet.notes.add(range, annotation.posts[0]?.text ?? "");
    else {
      const [first = "", ...replies] = annotation.posts.map(({ author, text }) => `${author}: ${text}`);
      const comment = sheet.comments.add(range, first);
      for (const reply of replies) comment.replies.add(reply);
      if (annotation.isResolved) comment.resolved = true;
    }
  }
  await sheet.context.sync();
}
