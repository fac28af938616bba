import { Checkbox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { hasSharedRuntime, setStartsWithWorkbook, startsWithWorkbook } from "../../excel/runtime.js";
import { Hint } from "../common/layout.js";
import { useAwaited } from "../common/use-awaited.js";
import { useSession } from "../use-session.js";

export function StartWithWorkbook(): ReactElement | undefined {
  const session = useSession();
  const stored = useAwaited(startsWithWorkbook).value;
  const [chosen, setChosen] = useState<boolean>();
  const choose = async (isOn: boolean): Promise<string> => {
    await setStartsWithWorkbook(isOn);
    setChosen(isOn);
    return "That holds for this workbook once you save it.";
  };
  if (!hasSharedRuntime()) return undefined;
  return (
    <div>
      <Checkbox
        label="Check this workbook when it opens"
        checked={chosen ?? stored ?? false}
        onChange={(_, { checked }) => void session.run("Saving", () => choose(checked === true))}
      />
      <Hint>The pane then opens by itself if there are errors or warnings.</Hint>
    </div>
  );
}
