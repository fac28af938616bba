import type { Sheet } from "../../core/model/blocks.js";
import { ruleOf } from "../../core/rules/all.js";
import { useSession } from "../use-session.js";
import { Button } from "@fluentui/react-components";
import { useMemo, type ReactElement } from "react";

export function FixAllButton({ sheets }: { sheets: readonly Sheet[] }): ReactElement {
  const session = useSession();
  const hasSafeFix = useMemo(
    () => sheets.some(({ problems }) => problems.some((problem) => ruleOf(problem).hasSafeFix)),
    [sheets],
  );
  const fixAll = async (): Promise<void> => {
    const { planFixAll } = await import("../../core/document/fixes.js");
    await session.apply((fresh) =>
      planFixAll(
        fresh,
        sheets.map(({ grid }) => grid.name),
      ),
    );
  };
  return (
    <Button
      size="small"
      appearance="primary"
      disabledFocusable={!hasSafeFix}
      title={
        hasSafeFix
          ? "Apply every fix that keeps the meaning"
          : "No problem here has a fix that is safe without your decision"
      }
      onClick={() => void fixAll().catch((error: unknown) => session.fail(error))}
    >
      Fix all
    </Button>
  );
}
