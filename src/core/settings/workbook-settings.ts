import type { Workbook } from "../model/workbook.js";
import { THEMES, type ThemeName } from "../write/themes.js";
import { HOME_UNITS } from "./home-units.js";
import { ORIGINAL_FORMULAS } from "./original-formulas.js";
import { isListOf, isText, readSetting, troubleMessage, type Setting } from "./setting.js";
import { TEMPLATE } from "./stored-template.js";

/** Ids that this release does not know are kept, for the one that does. */
export const IGNORED_RULES: Setting<readonly string[]> = {
  key: "startable.ignoredRules",
  title: "switched-off rules",
  version: 1,
  initial: [],
  isValid: (value) => isListOf(value, isText),
};

export const THEME: Setting<ThemeName> = {
  key: "startable.theme",
  title: "Prettify's theme",
  version: 1,
  initial: "default",
  isValid: (value): value is ThemeName => isText(value) && Object.hasOwn(THEMES, value),
};

const SETTINGS: readonly Setting<unknown>[] = [IGNORED_RULES, THEME, TEMPLATE, HOME_UNITS, ORIGINAL_FORMULAS];

/** A sentence for each stored setting that cannot be used. */
export function settingTroubles(stored: Workbook["stored"]): string[] {
  return SETTINGS.flatMap((setting) => {
    const { trouble } = readSetting(stored, setting);
    return trouble ? troubleMessage(setting, trouble) : [];
  });
}
