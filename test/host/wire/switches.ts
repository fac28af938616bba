interface Failure {
  /** Which action fails, counted from 1 and from when the switch is set. */
  readonly action: number;
  /** Count only the actions that change the workbook (the default), or reads too. */
  readonly count?: "writes" | "all";
  /** Every counted action after it fails too. */
  readonly fromThenOn?: boolean;
  readonly code?: string;
}

/** The ways in which one Excel differs from another, and the troubles it can be made to have. */
export interface Switches {
  /** The highest ExcelApi set. An open pane has already asked, so it must be reopened to notice. */
  readonly apiVersion: string;
  /** Excel on the web: 5 MB a request or response, and 80,000 cells for `setCellProperties`. */
  readonly webLimits: boolean;
  /** Milliseconds added to each round trip. */
  readonly latency: number;
  readonly cellEditMode: boolean;
  /** Every read of a range's cells gives null, as an oversized one does. */
  readonly nullValues: boolean;
  readonly failAt: Failure | null;
  readonly date1904: boolean;
  /** `getCellProperties` gives a white fill just as it gives none, and a bare edge as empty fields. */
  readonly vagueFormats: boolean;
  /** What becomes of a load of a collection within a collection. Microsoft does not say. */
  readonly nestedLoads: "answered" | "refused" | "ignored";
  /** The region's. A drop-down's list is split at it as well as at commas, and reads back joined by it. */
  readonly listSeparator: string;
  /** With `none` there is no `Office.context.officeTheme`, as on the web. */
  readonly theme: "light" | "dark" | "none";
  /** Whether a sort raises `onChanged` as well as `onRowSorted`. Microsoft does not say. */
  readonly sortRaisesChanged: boolean;
  /** The most that all settings together may take, in bytes of JSON. */
  readonly settingsLimit: number;
  /** Whether the pane and the commands share one page, if the manifest asks for that. */
  readonly sharedRuntime: boolean;
}

export const DEFAULT_SWITCHES: Switches = {
  apiVersion: "1.15",
  webLimits: false,
  latency: 0,
  cellEditMode: false,
  nullValues: false,
  failAt: null,
  date1904: false,
  vagueFormats: false,
  nestedLoads: "answered",
  listSeparator: ",",
  theme: "light",
  sortRaisesChanged: false,
  settingsLimit: 1_000_000,
  sharedRuntime: true,
};

/** The number after the point: 9 for ExcelApi 1.9. */
export function apiLevel({ apiVersion }: Switches): number {
  return Number(apiVersion.split(".")[1]);
}
