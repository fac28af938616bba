import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { RULES } from "../src/core/rules/all.js";

it("has each rule in the manual, with its severity and title", () => {
  const listed = [...readFileSync("docs/rules.md", "utf8").matchAll(/^\| `([a-z-]+)` +\| (\w+) +\| ([^|.]+)/gm)].map(
    ([, id, severity, title]) => [id, severity, title.trim()],
  );
  expect(listed).toEqual(RULES.map(({ id, severity, title }) => [id, severity, title]));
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
