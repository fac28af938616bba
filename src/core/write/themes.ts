export type Role =
  | "tableName"
  | "destinations"
  | "columnName"
  | "unit"
  | "directiveName"
  | "directive"
  | "metadata"
  | "templateLine"
  | "comment";

/** A comment has no `fill`: it keeps the one its author gave it. */
export type RolePaint = Omit<Paint, "fill"> & Partial<Pick<Paint, "fill">>;
export type Theme = Readonly<Record<Role, RolePaint>>;

/** Black to the eye, but no colour that anyone picks. By it Prettify tells its own paint from a user's. */
const INK = "#010101";
const plain = (color: string, fill: string | null): Paint => ({ bold: false, italic: false, color, fill });
const bold = (color: string, fill: string | null): Paint => ({ ...plain(color, fill), bold: true });
const italic = (color: string, fill: string | null): Paint => ({ ...plain(color, fill), italic: true });

export const THEMES = {
  default: {
    tableName: bold("#1F4E78", "#D9D9D9"),
    destinations: bold("#808080", "#D9D9D9"),
    columnName: bold(INK, "#F2F2F2"),
    unit: plain(INK, "#F2F2F2"),
    directiveName: bold("#5B3A86", "#E4DCEF"),
    directive: plain("#5B3A86", "#F5F1FA"),
    metadata: bold("#1F4E79", null),
    templateLine: plain("#375624", "#EAF3E3"),
    comment: { bold: false, italic: true, color: "#6B6B6C" },
  },
  // No fills, and told apart in black and white.
  print: {
    tableName: { ...bold(INK, null), italic: true },
    destinations: bold("#737374", null),
    columnName: bold(INK, null),
    unit: italic(INK, null),
    directiveName: { ...bold("#595958", null), italic: true },
    directive: plain("#404041", null),
    metadata: bold("#404041", null),
    templateLine: plain("#737374", null),
    comment: { bold: false, italic: true, color: "#737374" },
  },
} satisfies Record<string, Theme>;

export type ThemeName = keyof typeof THEMES;

/** The part of a cell's style that Prettify sets. Colours are `#RRGGBB`; a `fill` of null is no fill. */
export interface Paint {
  readonly bold: boolean;
  readonly italic: boolean;
  readonly color: string;
  readonly fill: string | null;
}
