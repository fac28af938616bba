import type { ReactElement, ReactNode } from "react";
import { placeName } from "../../core/calculation/sites.js";
import { errorsIn } from "../../core/document/problems.js";
import type { Sheet } from "../../core/model/blocks.js";
import { count } from "../../core/text/wording.js";
import { Callout } from "../common/Callout.js";

const ERRORS_SHOWN = 3;

/** The first errors of some sheets, if they have any. */
export function ErrorSummary({
  sheets,
  children,
}: {
  sheets: readonly Sheet[];
  children?: ReactNode;
}): ReactElement | undefined {
  const errors = errorsIn(sheets);
  if (errors.length === 0) return undefined;
  return (
    <Callout intent="warning" action={children}>
      <b>{count(errors.length, "error")}</b>
      {errors.slice(0, ERRORS_SHOWN).map(({ file, sheet, area, message }, index) => (
        <div key={index}>
          {placeName(sheet || (file ?? ""), area)}: {message}
        </div>
      ))}
    </Callout>
  );
}
