import { cellText, type Row } from "../model/grid.js";
import { headerText } from "../read/read-header.js";

export type RevisionPart = "date" | "revision" | "author" | "description";

/** Checking and approving are other people's acts, on other days. */
const SIGN_OFF = /\b(?:check|chk|approv|appd|appr\b|review|verif|validat|accept|authori[sz]|qa\b|qc\b)/;

/** The first that matches decides, so "Revised by" is the author and "Revision date" the date. */
const SIGNS: readonly { readonly part: RevisionPart; readonly words: RegExp; readonly isWeak?: boolean }[] = [
  { part: "author", words: /(?:\b|ed)by\b|\b(?:author|init(?:ials?)?|who|originator|editor)s?\b/ },
  { part: "date", words: /(?:\b|rev|revision|issue)dated?\b|\b(?:when|datetime|timestamp)\b|ed (?:on|at)\b/ },
  { part: "description", words: /\b(?:desc|reason|summary|details?\b|purpose|what\b)/ },
  { part: "description", words: /\b(?:comment|note|remark)/, isWeak: true },
  { part: "revision", words: /\b(?:rev|revision|ver|version)(?:no|nr|id|number)?\b/ },
  { part: "revision", words: /\b(?:issue|edition|no|nr|number)\b/, isWeak: true },
  { part: "description", words: /\b(?:change|update|modification|amendment)s?\b|\bchangelog\b/ },
  { part: "date", words: /\b(?:updated|revised|modified|issued)\b/, isWeak: true },
  { part: "description", words: /\bchanged\b/, isWeak: true },
  { part: "author", words: /\b(?:name|prepared|engineer|responsible|user)\b/, isWeak: true },
];

/** What belongs under each heading of a revision history. Each part has one column at most. */
export function partsUnder(headings: Row): (RevisionPart | undefined)[] {
  // A history may start with its first entry, whatever words that has.
  if (headings.some((cell) => /^\d+[-./]\d+[-./]\d+/.test(headerText(cell ?? "")))) return [];
  const signs = Array.from(headings, (heading) => {
    const text = cellText(heading)
      .replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, " ")
      .toLowerCase();
    // In "Prepared/checked by" the author has a share.
    if (SIGN_OFF.test(text) && !/\b(?:prepared|made|author)\b/.test(text)) return undefined;
    return SIGNS.find(({ words }) => words.test(text));
  });
  const columnOf = (part: RevisionPart): number => {
    const sure = signs.findIndex((sign) => sign?.part === part && !sign.isWeak);
    return sure >= 0 ? sure : signs.findIndex((sign) => sign?.part === part);
  };
  return signs.map((sign, column) => (sign && columnOf(sign.part) === column ? sign.part : undefined));
}
