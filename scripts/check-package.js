// npm run check:package -- [PACKAGE]
// Installs this folder's tarball, or PACKAGE (such as a git URL), in an empty folder and uses it as a stranger would.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { libraryExamples } from "./lib/examples.js";
import { root } from "./lib/paths.js";
import { npmInstall, readJson, run, runTool, script } from "./lib/run.js";

const LOADS = "**loads\nall\ncase;force\ntext;kN\nwind;12.5\n";

/** Both JavaScript and strict TypeScript. */
const CONSUMER = `
import { readBundle } from "startable";
const bundle = await readBundle({ name: "loads.csv", data: ${JSON.stringify(LOADS)} });
const { data } = await bundle.convertUnits({ force: "N" }).write("xlsx");
const loads = (await readBundle({ name: "loads.xlsx", data })).get("loads");
if (loads.numbers("force")[0] !== 12500) throw new Error("The force came back wrong.");
// @ts-expect-error: loose types would allow this.
void loads.noSuchMember;
`;

const folder = mkdtempSync(path.join(tmpdir(), "startable-package-"));
const at = (...names) => path.join(folder, ...names);
const capture = (command, args, options) => spawnSync(command, args, { cwd: folder, encoding: "utf8", ...options });
process.once("exit", () => rmSync(folder, { recursive: true, force: true }));

await script(async () => {
  writeFileSync(at("package.json"), JSON.stringify({ private: true, type: "module" }));
  npmInstall(folder, `"${process.argv[2] ?? pack()}"`);
  checkDependencies();
  checkCommand();
  await checkServe();
  await checkLibrary();
  console.log("The package installs, and its command line, server and library work.");
});

function pack() {
  assert(run(`npm pack --loglevel warn --pack-destination "${folder}"`, [], { shell: true }), "npm pack failed.");
  return at(readdirSync(folder).find((name) => name.endsWith(".tgz")));
}

function checkDependencies() {
  const { devDependencies } = readJson(path.join(root, "package.json"));
  const strays = Object.keys(devDependencies).filter((name) => existsSync(at("node_modules", name)));
  assert.deepEqual(strays, [], `The build's packages were installed too: ${strays.join(", ")}`);
}

function checkCommand() {
  const check = (csv) => {
    writeFileSync(at("loads.csv"), csv);
    return capture("npm exec --no -- startable check loads.csv", [], { shell: true });
  };
  const good = check(LOADS);
  assert.equal(good.status, 0, `startable check failed on a good file: ${good.stdout}${good.stderr}`);
  const bad = check(LOADS.replace("12.5", "strong"));
  assert.equal(bad.status, 1);
  assert.match(bad.stdout, /B5/);
}

async function checkServe() {
  const installed = at("node_modules", "startable");
  const command = path.join(installed, readJson(path.join(installed, "package.json")).bin.startable);
  const server = spawn(process.execPath, [command, "serve", "--port", "0"], {
    env: { ...process.env, HOME: folder, USERPROFILE: folder },
    timeout: 60_000,
  });
  const messages = text(server.stderr);
  try {
    let manifestUrl;
    for await (const line of createInterface(server.stdout)) {
      manifestUrl = /^Manifest: (.*)/.exec(line)?.[1];
      if (manifestUrl) break;
    }
    if (!manifestUrl) throw new Error(`startable serve did not start: ${await messages}`);
    const ca = readFileSync(at(".startable", "localhost.crt"));
    const download = async (url) => {
      assert.equal(new URL(url).origin, new URL(manifestUrl).origin);
      const [response] = await once(get(url, { ca, family: 4 }), "response");
      assert.equal(response.statusCode, 200, `${url} is not served.`);
      return text(response);
    };
    const downloadAll = (source, pattern) => {
      const links = [...source.matchAll(pattern)].map(([, link]) => new URL(link, manifestUrl));
      assert(links.length > 0, `Nothing matches ${pattern}.`);
      return Promise.all(links.map(download));
    };
    const files = await downloadAll(await download(manifestUrl), /DefaultValue="(https:[^"]+)"/g);
    await downloadAll(files.join(""), /<script[^>]* src="([^":]+)"/g);
  } finally {
    server.kill();
  }
}

async function checkLibrary() {
  for (const name of ["consumer.js", "consumer.ts"]) writeFileSync(at(name), CONSUMER);
  assert(run(process.execPath, ["consumer.js"], { cwd: folder }), "The library does not work in Node.");
  const inner = capture(process.execPath, ["--import", "startable/dist/lib/index.js", "--eval", ""]);
  assert.match(inner.stderr, /ERR_PACKAGE_PATH_NOT_EXPORTED/);

  const examples = libraryExamples().map(({ code }, index) => {
    writeFileSync(at(`example-${index}.ts`), code);
    return `example-${index}.ts`;
  });
  assert(examples.length > 0, "The manual's examples were not found.");
  for (const [module, moduleResolution] of Object.entries({ nodenext: "nodenext", esnext: "bundler" })) {
    const compilerOptions = { module, moduleResolution, target: "es2022", strict: true, noEmit: true, types: [] };
    writeFileSync(at("tsconfig.json"), JSON.stringify({ compilerOptions, files: ["consumer.ts", ...examples] }));
    assert(runTool("typescript", ["--project", folder], "tsc"), `The types fail under ${moduleResolution} resolution.`);
  }

  // This fails on any import of Node's modules.
  const { build } = await import("esbuild");
  await build({ entryPoints: [at("consumer.js")], bundle: true, platform: "browser", format: "esm", write: false });
}
