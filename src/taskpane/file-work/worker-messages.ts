import type { Sheet } from "../../core/model/blocks.js";
import type { FileOptions, FileSheets } from "../../files/read.js";
import type { Format, WriteOptions, Written } from "../../files/write.js";

export type Errand =
  | { readonly kind: "read"; readonly bytes: Uint8Array; readonly name: string; readonly options: FileOptions }
  | {
      readonly kind: "write";
      readonly sheets: readonly Sheet[];
      readonly format: Format;
      readonly options: WriteOptions;
    };

/** One with only `cells` tells how far a reading is. Any other is the last. */
export interface Answer {
  readonly cells?: number;
  readonly read?: FileSheets;
  readonly written?: Written;
  readonly refusal?: string;
  readonly fault?: string;
}
