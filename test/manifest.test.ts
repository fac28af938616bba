import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { OfficeAddinManifest } from "office-addin-manifest";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { manifestFor } from "../scripts/lib/manifest.js";
import { root } from "../scripts/lib/paths.js";

const HOSTED_AT = "https://tools.example.com/startable/";
const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";

const out = mkdtempSync(join(tmpdir(), "startable-addin-"));
const built = (file: string) => readFileSync(join(out, file));
const build = (...args: string[]) =>
  spawnSync(process.execPath, ["scripts/build.js", "--only", "addin", "--out", out, ...args], {
    cwd: root,
    encoding: "utf8",
  });

/** The attributes of each `name` element, with its content as `inner`. */
const elements = (markup: string, name: string): Record<string, string>[] =>
  [...markup.matchAll(new RegExp(`<${name}(\\s[^>]*?)?(?:/>|>(.*?)</${name}>)`, "gs"))].map(([, tag = "", inner]) => ({
    ...Object.fromEntries([...tag.matchAll(/([\w:]+)="([^"]*)"/g)].map(([, key, value]) => [key, value])),
    inner,
  }));

const fileAt = (url: string) => url.slice(HOSTED_AT.length).replace(/[?#].*/, "");

function pngSize(url: string) {
  const png = built(fileAt(url));
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  return [png.readUInt32BE(16), png.readUInt32BE(20)];
}

let manifest: string;
const resources = (list: string, item: string) =>
  new Map(elements(elements(manifest, list)[0].inner, item).map(({ id, DefaultValue }) => [id, DefaultValue]));

beforeAll(() => {
  writeFileSync(join(out, "index.html"), "the site's own page");
  writeFileSync(join(out, "taskpane.0123abcd.js"), "an earlier build");
  const { status, stderr } = build("--url", HOSTED_AT);
  expect(status, stderr).toBe(0);
  manifest = String(built("manifest.xml"));
}, 300_000);

afterAll(() => rmSync(out, { recursive: true }));

describe("the built manifest", () => {
  test("parses as an Excel task pane add-in with all that Office requires", async () => {
    const info = await OfficeAddinManifest.readManifestFile(join(out, "manifest.xml"));
    expect(info).toMatchObject({
      id: expect.stringMatching(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/),
      version: expect.stringMatching(/^[1-9]\d*(\.\d+){3}$/),
      officeAppType: "TaskPaneApp",
      hosts: ["Workbook"],
      permissions: "ReadWriteDocument",
      defaultLocale: "en-US",
      providerName: expect.stringMatching(/^.{1,125}$/),
      displayName: expect.stringMatching(/^.{1,125}$/),
      description: expect.stringMatching(/^.{1,250}$/),
      defaultSettings: { sourceLocation: `${HOSTED_AT}taskpane.html` },
    });
    expect(pngSize(info.iconUrl)).toEqual([32, 32]);
    expect(pngSize(info.highResolutionIconUrl)).toEqual([64, 64]);
    expect(elements(manifest, "Set")).toMatchObject([{ Name: "ExcelApi", MinVersion: "1.9" }]);
  });

  test("has every URL at the hosting address, naming a file of the build", () => {
    const urls = [...manifest.matchAll(/DefaultValue="(\w+:\/\/[^"]*)"/g)].map(([, url]) => url);
    expect(urls).toContain(`${HOSTED_AT}taskpane.html`);
    expect(urls.filter((url) => !url.startsWith(HOSTED_AT) || !existsSync(join(out, fileAt(url))))).toEqual([]);
    expect(manifest).not.toContain("localhost");
  });

  test.each([
    ["bt:Images", "bt:Image", "bt:Image", 2048],
    ["bt:Urls", "bt:Url", "SourceLocation|FunctionFile|LearnMoreUrl", 2048],
    ["bt:ShortStrings", "bt:String", "Label|Title", 125],
    ["bt:LongStrings", "bt:String", "Description", 250],
  ])("defines in %s exactly the resources it refers to, within Office's limits", (list, item, users, maxLength) => {
    const used = [...manifest.matchAll(new RegExp(`<(?:${users})\\s[^>]*resid="([^"]*)"`, "g"))].map(([, id]) => id);
    const defined = resources(list, item);
    expect(new Set(defined.keys())).toEqual(new Set(used));
    expect([...defined].filter(([id, value]) => id.length > 32 || value.length > maxLength)).toEqual([]);
  });

  test("uses no id twice", () => {
    const ids = manifest.match(/ id="[^"]*"/g);
    expect(ids).toEqual([...new Set(ids)]);
  });

  test("gives the group and each control an icon, at 16, 32 and 80 pixels", () => {
    const images = resources("bt:Images", "bt:Image");
    const icons = elements(manifest, "Icon").map(({ inner }) => elements(inner, "bt:Image"));
    expect(icons).toHaveLength(elements(manifest, "Control").length + 1);
    for (const icon of icons) {
      expect(icon.map(({ size }) => size)).toEqual(["16", "32", "80"]);
      for (const { size, resid } of icon) expect(pngSize(images.get(resid))).toEqual([Number(size), Number(size)]);
    }
    // The button that shows the pane, and the context menu, have the group's.
    expect(new Set(icons.map(([{ resid }]) => images.get(resid))).size).toBe(icons.length - 2);
  });

  test("runs the pane and every command in one page, whose address has no hash", () => {
    const pages = ["Runtime", "FunctionFile", "SourceLocation"].flatMap((name) =>
      elements(manifest, name).flatMap(({ resid }) => resid ?? []),
    );
    expect(pages).toEqual(Array(3).fill("Taskpane.Url"));
    expect(resources("bt:Urls", "bt:Url").get("Taskpane.Url")).toBe(`${HOSTED_AT}taskpane.html`);
    expect(elements(manifest, "TaskpaneId")).toEqual([]);
    expect(manifest).not.toContain("CustomFunctions");
  });

  test("names a file of shortcuts, each with its action", () => {
    const { actions, shortcuts } = JSON.parse(String(built(fileAt(elements(manifest, "ExtendedOverrides")[0].Url))));
    expect(shortcuts.map(({ action }) => action)).toEqual(actions.map(({ id }) => id));
  });
});

describe("the built pages", () => {
  const scriptsInHead = (page: string) =>
    elements(elements(String(built(page)), "head")[0].inner, "script").map(({ src }) => src);

  test.each(["taskpane.html", "commands.html"])("%s loads Office.js from the CDN, then its own files", (page) => {
    const [first, ...own] = scriptsInHead(page);
    expect(first).toBe(OFFICE_JS);
    expect(own).not.toEqual([]);
    expect(own.filter((file) => !existsSync(join(out, file)))).toEqual([]);
  });

  test("the pane's first load is under 250 KB gzipped", () => {
    const files = ["taskpane.html", ...scriptsInHead("taskpane.html").slice(1)];
    expect(files.reduce((bytes, file) => bytes + gzipSync(built(file)).length, 0)).toBeLessThan(250_000);
  });

  test("replace earlier scripts, and leave the folder's other files alone", () => {
    expect(existsSync(join(out, "taskpane.0123abcd.js"))).toBe(false);
    expect(String(built("index.html"))).toBe("the site's own page");
  });
});

describe("the hosting URL", () => {
  test.each([
    ["https://example.com", "https://example.com/a.png"],
    ["https://example.com:8443/add in", "https://example.com:8443/add%20in/a.png"],
    ["https://example.com/R&D/$&/", "https://example.com/R&amp;D/$&amp;/a.png"],
  ])("%s is written as a folder, in XML", (url, written) => {
    expect(manifestFor("https://localhost:3000/a.png", url)).toBe(written);
  });

  test.each([
    ["example.com/startable", "is not a full address"],
    ["http://example.com/", "does not use HTTPS"],
    ["https://me:secret@example.com/", "has a user name or password"],
    ["https://example.com/?v=2", "has a query or a fragment"],
    ["https://example.com/taskpane.html", "names a file"],
  ])("%s is refused", (url, reason) => {
    const { status, stderr } = build("--url", url);
    expect(stderr).toContain(reason);
    expect(status).toBe(1);
  });
});
