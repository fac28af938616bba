import { readFile } from "node:fs/promises";
import path from "node:path";
import { format, resolveConfig } from "prettier";
import { root } from "./paths.js";

export const rulesPageFile = path.join(root, "docs", "rules.md");

const NOTICE = "<!-- Made by `npm run docs:rules` from src/core/rules and scripts/lib/rules-introduction.md. -->";

const escaped = (text) => text.replace(/[\\`*_<[]/g, "\\$&");

function section({ id, severity, title, why, example }) {
  const shown =
    typeof example === "string" ? `Example: ${escaped(example)}` : ["```text", ...example, "```"].join("\n");
  return [`### \`${id}\``, `**${escaped(title)}** (${severity}). ${escaped(why)}`, shown].join("\n\n");
}

/** The text of the manual's page on these rules. */
export async function rulesPage(rules) {
  const introduction = await readFile(new URL("rules-introduction.md", import.meta.url), "utf8");
  const page = [NOTICE, introduction, ...rules.map(section)].join("\n\n");
  return format(page, { ...(await resolveConfig(rulesPageFile)), filepath: rulesPageFile });
}
