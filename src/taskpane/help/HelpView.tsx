import type { ReactElement } from "react";
import { DataTable } from "../common/DataTable.js";
import { Heading, Hint, Page } from "../common/layout.js";
import { SubPage } from "../common/SubPage.js";
import { useSession } from "../use-session.js";
import { RuleSwitches } from "./RuleSwitches.js";
import { SelfTest } from "./SelfTest.js";
import { StartWithWorkbook } from "./StartWithWorkbook.js";

const EXAMPLE = [
  ["**piles", "", "** and a name"],
  ["all", "", "destinations"],
  ["id", "length", "column names"],
  ["text", "m", "units"],
  ["P1", "31.5", "values"],
  ["P2", "-", "- is missing"],
];

export function HelpView(): ReactElement {
  const session = useSession();
  return (
    <SubPage title="Help" onBack={() => session.show("problems")}>
      <Page>
        <Heading>A table</Heading>
        <DataTable label="An example table" headings={["A", "B", "Meaning"]} rows={EXAMPLE} />
        <Hint>
          It starts in column A and ends at the first blank cell there. A unit is text, datetime, onoff, - for a plain
          number, or the unit of a number. Your data never leaves this computer through StarTable.
        </Hint>
        <StartWithWorkbook />
        <Heading>Does it work in your Excel?</Heading>
        <SelfTest />
        <Heading>Rules</Heading>
        <RuleSwitches />
      </Page>
    </SubPage>
  );
}
