import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { rulesPage, rulesPageFile } from "../scripts/lib/rules-page.js";
import { RULES } from "../src/core/rules/all.js";

it("has the page that the rules' modules give", async () => {
  const page = readFileSync(rulesPageFile, "utf8").replaceAll("\r\n", "\n");
  expect(page, "Run `npm run docs:rules`").toBe(await rulesPage(RULES));
});

it("has no link to a page or picture that is not there", () => {
  const pages = [
    "README.md",
    ...readdirSync("docs")
      .filter((name) => name.endsWith(".md"))
      .map((name) => join("docs", name)),
  ];
  const links = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      join(dirname(page), target),
    ),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((path) => !existsSync(path))).toEqual([]);
});
