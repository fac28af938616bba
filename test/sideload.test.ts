import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { unlinkFromMacExcel } from "../scripts/lib/sideload.js";

it("clears the way for a second sideload on a Mac, and leaves other add-ins", () => {
  const home = mkdtempSync(join(tmpdir(), "startable-home-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  // Before the first, there is not even a folder.
  unlinkFromMacExcel(home);

  const folder = join(home, "Library/Containers/com.microsoft.Excel/Data/Documents/wef");
  mkdirSync(folder, { recursive: true });
  for (const id of ["1e66b5ac-8fe1-4e91-8a35-168214acab52", "other"])
    writeFileSync(join(folder, `${id}.manifest.xml`), "");
  unlinkFromMacExcel(home);
  expect(readdirSync(folder)).toEqual(["other.manifest.xml"]);
});
