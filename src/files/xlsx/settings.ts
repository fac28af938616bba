import { checkOptionsIn } from "../../core/document/check.js";
import { readSetting, type Setting } from "../../core/settings/setting.js";
import { TEMPLATE } from "../../core/settings/stored-template.js";
import { IGNORED_RULES } from "../../core/settings/workbook-settings.js";
import type { Template } from "../../core/templates/template-file.js";
import { scanXml, unescapeXml } from "./xml.js";
import { DamageError, type ZipEntry } from "./zip.js";

/** What the pane stored in a workbook, as far as it bears on a check. */
export interface CheckSettings {
  readonly ignore: readonly string[];
  readonly template?: Template;
  /** The same for two workbooks that keep the same template. */
  readonly templateText?: string;
  /** Why a setting cannot be used, and the cure. */
  readonly ignoreFault?: string;
  readonly templateFault?: string;
}

/** Office keeps an add-in's settings to a megabyte or two, and escapes swell them. */
const LARGEST_PART = 50e6;

/**
 * Office gives each add-in a part, with a `property` for each setting. Ours is told by its keys, since a store gives an
 * add-in another id than its manifest does. Undefined if the settings would change nothing.
 */
export function checkSettingsIn(parts: readonly ZipEntry[], fileName: string): CheckSettings | undefined {
  const stored = new Map<string, string>();
  const contested = new Set<string>();
  try {
    for (const part of parts) {
      if (part.size > LARGEST_PART) throw new DamageError(`${part.name} unpacks to an absurd size`);
      scanXml(part, {
        open(element, attributes) {
          if (element !== "property") return;
          const { name = "", value = "" } = attributes();
          const text = textOf(unescapeXml(value));
          if ((stored.get(name) ?? text) !== text) contested.add(name);
          stored.set(name, text);
        },
      });
    }
  } catch (error) {
    if (!(error instanceof DamageError)) throw error;
    const ignoreFault = `The add-in settings in ${fileName} are damaged: ${error.message}. Open it in Excel and save it again.`;
    return { ignore: [], ignoreFault };
  }

  const faultOf = (setting: Setting<unknown>): string | undefined => {
    const subject = `The setting for ${setting.title} in ${fileName}`;
    if (contested.has(setting.key))
      return `${subject} differs between two installations of the add-in. Choose the same in both panes, and save.`;
    const { trouble } = readSetting(stored, setting);
    if (trouble === "newer") return `${subject} comes from a newer StarTable. Update this one.`;
    return trouble && `${subject} is damaged. Choose it again in the pane, and save.`;
  };
  const { ignore = [], template } = checkOptionsIn(stored);
  const ignoreFault = faultOf(IGNORED_RULES);
  const templateFault = faultOf(TEMPLATE);
  if (ignore.length === 0 && !template && !ignoreFault && !templateFault) return undefined;
  return { ignore, template, templateText: template && stored.get(TEMPLATE.key), ignoreFault, templateFault };
}

/** Office writes each value as JSON, and ours are strings. */
function textOf(json: string): string {
  try {
    const value: unknown = JSON.parse(json);
    return typeof value === "string" ? value : json;
  } catch {
    return json;
  }
}
