import { planSwitchRule } from "../../core/actions/switch-rule.js";
import { RULES } from "../../core/rules/all.js";
import { readSetting } from "../../core/settings/setting.js";
import { IGNORED_RULES } from "../../core/settings/workbook-settings.js";
import { Hint } from "../common/layout.js";
import { useSession, useWorkbook } from "../use-session.js";
import { RuleExample } from "./RuleExample.js";
import { Checkbox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";

export function RuleSwitches(): ReactElement {
  const session = useSession();
  const ignored = readSetting(useWorkbook().stored, IGNORED_RULES).value;
  // Rules that are off come first, but none jumps away when it is clicked.
  const [rules] = useState(() =>
    [...RULES].sort((a, b) => Number(ignored.includes(b.id)) - Number(ignored.includes(a.id))),
  );
  return (
    <>
      <Hint>A rule that you switch off stays off in this workbook, for everyone who opens it.</Hint>
      {rules.map((rule) => (
        <div key={rule.id}>
          <Checkbox
            label={rule.title}
            checked={!ignored.includes(rule.id)}
            onChange={(_, { checked }) => void session.apply((fresh) => planSwitchRule(fresh, rule, checked === true))}
          />
          <div style={{ paddingLeft: 36 }}>
            <Hint>
              {rule.why} ({rule.severity}, {rule.id})
            </Hint>
            <RuleExample rule={rule} />
          </div>
        </div>
      ))}
    </>
  );
}
