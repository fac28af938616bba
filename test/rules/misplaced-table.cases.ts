import type { Cases } from "./cases.js";

export default {
  alsoAsCsv: true,
  raises: {
    "a table in column C": {
      sheet: ";;**t|;;all|;;pile;length|;;text;m|;;P1;31|;;P2;28.5",
      at: "C1",
      fixes: { "Move the table to column A": "**t|all|pile;length|text;m|P1;31|P2;28.5" },
    },
    "a table beside another": { sheet: "**t;;**u|all;;all|a;;b c d e|m;;m|1;;2", at: "C1", reveals: ["unusual-name"] },
    "a space before the marker": { sheet: " **t|all|pile;length|text;m|P1;31|P2;28.5", at: "A1" },
    "a space before a table without rows": {
      sheet: " **t|all|a|m",
      at: "A1",
      fixes: { "Remove the space": "**t|all|a|m" },
    },
    "a table with a formula, beside a remark": {
      sheet: "x;;**t|;;all|;;a|;;m|;;1|;;=C5",
      at: "C1",
      fixes: { "Move the table to column A, below the rest": "x|||||||**t|all|a|m|1|=A12" },
    },
  },
  silent: {
    "bold text in a comment": ";**Note**|;one|;two|;three",
  },
} satisfies Cases;
