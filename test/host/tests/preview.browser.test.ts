import { mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { get } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { strToU8, zipSync } from "fflate";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { sharedPage } from "../../browser/harness/shared-page.js";
import { startPreviewServer } from "../server.mjs";
import { useBareHost } from "./bare.js";

const { excel, open } = useBareHost();

const HOME = "https://localhost:3000/tools";
const pageWith = (script: string) =>
  `<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js"></script><body><script>${script}</script>`;
const button = (name: string, action: string) =>
  `<Control id="${name}"><Label resid="${name}"/><Action>${action}</Action></Control>`;

/** The least that makes an add-in: a pane that shows its address and the workbook's name, and one command. */
const ADDIN = {
  "manifest.xml": `<OfficeApp>
    <DefaultSettings><SourceLocation DefaultValue="${HOME}/pane.html"/></DefaultSettings>
    <FunctionFile resid="Commands"/>
    <OfficeTab>
      ${button("Show", '<SourceLocation resid="Second"/>')}
      ${button("Stamp", "<FunctionName>stamp</FunctionName>")}
      ${button("Lost", "<FunctionName>lost</FunctionName>")}
    </OfficeTab>
    <Resources>
      <Url id="Commands" DefaultValue="${HOME}/commands.html"/>
      <Url id="Second" DefaultValue="${HOME}/pane.html?second"/>
      ${["Show", "Stamp", "Lost"].map((name) => `<String id="${name}" DefaultValue="${name}"/>`).join("")}
    </Resources>
  </OfficeApp>`,
  "pane.html": pageWith(`Office.onReady(() => Excel.run(async (context) => {
    context.workbook.load("name");
    await context.sync();
    document.body.innerText = context.workbook.name + location.search;
  }));`),
  "commands.html": pageWith(`Office.onReady();
    Office.actions.associate("stamp", (event) => Excel.run(async (context) => {
      context.workbook.getActiveCell().values = [["stamped"]];
    }).then(() => event.completed()));`),
};

function xlsxWithSheet(sheetData: string, after = ""): Buffer {
  const schema = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const links = (...targets: [string, string][]) =>
    `<Relationships>${targets.map(([type, target]) => `<Relationship Id="${type}" Type="${schema}/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  const parts = {
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": links(["worksheet", "sheet.xml"], ["styles", "styles.xml"]),
    "xl/workbook.xml": `<workbook xmlns:r="${schema}"><workbookPr date1904="1"/><sheets><sheet name="Piles" r:id="worksheet"/></sheets></workbook>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    "xl/sheet.xml": `<worksheet><sheetData>${sheetData}</sheetData>${after}</worksheet>`,
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]))));
}

let folder: string;
let server: Awaited<ReturnType<typeof startPreviewServer>>;

beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), "addin-"));
  for (const [name, text] of Object.entries(ADDIN)) await writeFile(path.join(folder, name), text);
  await writeFile(`${folder}.txt`, "beside the folder");
  server = await startPreviewServer({ addinFolder: folder });
});

afterAll(async () => {
  await server.close();
  await rm(folder, { recursive: true });
  await rm(`${folder}.txt`);
});

describe("the server", () => {
  const statusOf = (rawPath: string, headers = {}) =>
    new Promise((resolve) =>
      get(server.url, { path: rawPath, headers }, (response) => resolve(response.resume().statusCode)),
    );

  test("swaps the Office.js tag and nothing else", async () => {
    const html = await (await fetch(`${server.url}addin/pane.html`)).text();
    const local = '<script src="/connect.js"></script><script src="/office/office.js"></script>';
    expect(html).toBe(local + ADDIN["pane.html"].slice(ADDIN["pane.html"].indexOf("<body>")));
  });

  test("serves nothing outside its folders, and answers to no other name", async () => {
    const beside = `${path.basename(folder)}.txt`;
    const paths = ["/addin/pane.html", `/addin/../${beside}`, `/addin/..%2f${beside}`, "/addin/%", "/addin/"];
    expect(await Promise.all(paths.map((each) => statusOf(each)))).toEqual([200, 404, 404, 404, 404]);
    expect(await statusOf("/addin/pane.html", { host: "other.test" })).toBe(403);
  });

  test.skipIf(process.platform === "win32")("follows no link out of a folder", async () => {
    await symlink(`${folder}.txt`, path.join(folder, "link.txt"));
    expect(await statusOf("/addin/link.txt")).toBe(404);
  });
});

test("the harness notices an uncaught error, and a request to another server", async () => {
  await open({ Sheet1: [] });
  await excel.frame.evaluate(async (url) => {
    setTimeout(() => {
      throw new Error("stray");
    });
    await fetch(url).catch(() => undefined);
  }, server.url);
  await excel.idle(100);
  const faults = excel.takeFaults().join("\n");
  expect(faults).toContain("stray");
  expect(faults).toContain(server.url);
});

describe("the page", () => {
  let page: Page;
  const paneText = () => page.frameLocator('iframe[title="StarTable"]').locator("body").innerText();
  const values = () => page.evaluate(() => window.preview.values());
  const choose = (name: string, buffer: Buffer) =>
    page.getByLabel("Open workbook").setInputFiles({ name, buffer, mimeType: "" });

  beforeAll(async () => {
    page = await (await sharedPage()).page.context().browser()!.newPage();
    await page.goto(server.url);
    await page.locator("#pane iframe, #message:not(:empty)").first().waitFor({ timeout: 90_000 });
    expect(await page.locator("#message").textContent()).toBe("");
  });
  afterAll(() => page.close());

  test("opens on the sample, calculated, with the pane beside it", async () => {
    await expect.poll(paneText).toBe("Foundation A07.xlsx");
    expect((await values())[23]!.slice(0, 6)).toEqual(["C02", -4, -14, 8.25, 80, expect.closeTo(161.19, 1)]);
    await page.getByLabel("Pane width").selectOption("270");
    expect((await page.locator("#pane iframe").boundingBox())!.width).toBe(270);
  });

  test("has the manifest's buttons, which show the pane or run their action", async () => {
    await page.getByRole("button", { name: "Show", exact: true }).click();
    await expect.poll(paneText).toContain("?second");
    await page.getByRole("button", { name: "Stamp" }).click();
    await expect.poll(async () => (await values())[0]![0]).toBe("stamped");
    await page.getByRole("button", { name: "Lost" }).click();
    await expect.poll(() => page.locator("#message").innerText()).toContain('no action associated with "lost"');
  });

  test("opens a CSV file as if it were typed", async () => {
    await choose("loads.csv", Buffer.from("**t;;\nall;;\na;b;c\n1.5;2020-08-04;-\n"));
    await expect.poll(paneText).toBe("loads.csv");
    expect((await values()).at(-1)).toEqual([1.5, 44_047, "-"]);
  });

  test("opens an xlsx file with its text, formulas and date system", async () => {
    const cells =
      '<c t="inlineStr"><is><t>001</t></is></c><c s="1"><v>35064</v></c><c><f>YEAR(B1)</f></c><c t="b"><v>0</v></c>';
    await choose("piles.xlsx", xlsxWithSheet(`<row>${cells}</row>`));
    await expect.poll(paneText).toBe("piles.xlsx");
    expect(await values()).toEqual([["001", 35_064, 2000, false]]);
  });

  test("opens an xlsx file with its merges, what they hide, and its raised text", async () => {
    const raised = '<r><t>10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>3</t></r>';
    const cells = `<c><v>1</v></c><c><v>2</v></c><c t="inlineStr"><is>${raised}</is></c>`;
    await choose(
      "merged.xlsx",
      xlsxWithSheet(`<row>${cells}</row>`, '<mergeCells><mergeCell ref="A1:B1"/></mergeCells>'),
    );
    await expect.poll(paneText).toBe("merged.xlsx");
    const { sheets } = await page.evaluate(() => window.preview.snapshot());
    expect(sheets.Piles).toMatchObject({
      merges: ["A1:B1"],
      cells: { B1: { value: 2 }, C1: { value: "103", runs: [{ text: "10" }, { text: "3", shift: "raised" }] } },
    });
  });

  test("says why a file cannot be opened, and keeps the workbook", async () => {
    const before = await values();
    await choose("broken.xlsx", Buffer.from("not a workbook"));
    await expect.poll(() => page.locator("#message").innerText()).toContain("broken.xlsx");
    expect(await values()).toEqual(before);
  });
});
