/** A problem as other programs get it, from the library and from `startable check --format json`. */
export interface ReportedProblem {
  readonly file: string;
  /** Empty for a file that has no sheets. */
  readonly sheet: string;
  /** `B7`, or a range such as `B7:B40`. */
  readonly cell: string;
  readonly severity: "error" | "warning" | "info";
  readonly rule: string;
  readonly message: string;
}
