import type { PlacedAnnotation, Post } from "../model/annotations.js";
import { asBoolean, asText, ExcelError } from "../model/errors.js";
import type { Sheet } from "../model/sheet.js";
import { keyed, objectType, type ObjectType } from "../wire/members.js";
import { rangeAt, rangeFrom } from "./range.js";

interface Thread {
  readonly sheet: Sheet;
  readonly placed: PlacedAnnotation;
}

/** Whatever an add-in posts is signed by whoever runs it. */
const posted = (content: unknown): Post => ({ author: "User", text: asText(content) });

const replyType = objectType<Post>("CommentReply", {
  properties: { Content: { get: ({ text }) => text }, AuthorName: { get: ({ author }) => author } },
});

const repliesType = objectType<PlacedAnnotation>("CommentReplyCollection", {
  items: ({ annotation }) => annotation.posts.slice(1).map((post) => replyType(post)),
  methods: {
    Add: {
      writes: true,
      run: (placed, [content]) => {
        placed.annotation = { ...placed.annotation, posts: [...placed.annotation.posts, posted(content)] };
        return replyType(posted(content));
      },
    },
  },
});

const commentType: ObjectType<Thread> = objectType<Thread>("Comment", {
  identity: ({ placed }) => ({ Id: placed.id }),
  properties: {
    Id: { get: ({ placed }) => placed.id },
    Content: { get: ({ placed }) => placed.annotation.posts[0]?.text },
    AuthorName: { get: ({ placed }) => placed.annotation.posts[0]?.author },
    Resolved: {
      since: 11,
      get: ({ placed }) => placed.annotation.isResolved ?? false,
      set: ({ placed }, value) => void (placed.annotation = { ...placed.annotation, isResolved: asBoolean(value) }),
    },
  },
  children: { Replies: { get: ({ placed }) => repliesType(placed) } },
  methods: { GetLocation: { run: ({ sheet, placed }) => rangeAt(sheet, placed.cell) } },
});

export const commentsType: ObjectType<Sheet> = objectType(
  "CommentCollection",
  keyed<Sheet, Thread>(
    commentType,
    (sheet) =>
      sheet.annotations.all.flatMap((placed) => (placed.annotation.kind === "thread" ? { sheet, placed } : [])),
    ({ placed }, key) => placed.id === key,
    {
      Add: {
        writes: true,
        run: (owner, [cell, content]) => {
          const { sheet, area } = rangeFrom(cell, owner);
          sheet.assertUnprotected();
          if (sheet.annotations.within(area).length > 0)
            throw new ExcelError("InvalidOperation", "The cell has a note or a comment already.");
          const placed = sheet.annotations.add(area, { kind: "thread", posts: [posted(content)] });
          return commentType({ sheet, placed });
        },
      },
    },
  ),
);
