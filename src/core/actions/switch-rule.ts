import type { Plan } from "../edits/plan.js";
import type { Workbook } from "../model/workbook.js";
import { readSetting, settingEdits } from "../settings/setting.js";
import { IGNORED_RULES } from "../settings/workbook-settings.js";

export function planSwitchRule(
  { stored }: Workbook,
  { id: rule, title }: { id: string; title: string },
  isOn: boolean,
): Plan {
  const others = readSetting(stored, IGNORED_RULES).value.filter((id) => id !== rule);
  return {
    label: `switch ${isOn ? "on" : "off"} the rule "${title}"`,
    edits: settingEdits(stored, IGNORED_RULES, isOn ? others : [...others, rule]),
  };
}
