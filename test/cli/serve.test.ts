import { spawn } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { request } from "node:https";
import { connect } from "node:net";
import { hostname, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { text } from "node:stream/consumers";
import { generate } from "selfsigned";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { root } from "../../scripts/lib/paths.js";
import { publicName, urlOf } from "../../src/cli/serve/address.js";
import { manifestFor } from "../../src/cli/serve/manifest.js";

const template = fs.readFileSync(join(root, "manifest.xml"), "utf8");
const installed = fs.mkdtempSync(join(tmpdir(), "startable-serve-"));
const command = join(installed, "cli", "startable.js");
const OWN_CERTIFICATE = ".startable/localhost.crt";
const HOSTED_AT = "https://tools.example.com/r&d/";
const onWindows = process.platform === "win32";

function write(folder: string, files: Record<string, string>) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), content);
  }
}

afterAll(() => fs.rmSync(installed, { recursive: true, force: true }));
beforeAll(() => {
  write(installed, {
    // As left by a build for some other address.
    "addin/manifest.xml": manifestFor(template, "https://old.example.com/a&b/"),
    "addin/taskpane.html": "<p>pane</p>",
    "addin/taskpane.0123abcd.js": "script",
    "addin/assets/icon-32.png": "icon",
    "addin/.hidden": "private",
    "outside/private.txt": "private",
  });
  fs.symlinkSync(join(installed, "outside"), join(installed, "addin/linked"), "junction");
  if (!onWindows) fs.symlinkSync(join(installed, "outside/private.txt"), join(installed, "addin/link.txt"));
  fs.cpSync(join(root, "dist/cli"), join(installed, "cli"), { recursive: true });
  fs.symlinkSync(join(root, "node_modules"), join(installed, "node_modules"), "junction");
});

/** A user whose home and working folder hold `files`. */
function user(files: Record<string, string> = {}) {
  const home = fs.mkdtempSync(join(installed, "home-"));
  write(home, files);
  const read = (name: string) => fs.readFileSync(join(home, name), "utf8");

  function start(args: string[]) {
    const env = { ...process.env, HOME: home, USERPROFILE: home };
    const child = spawn(process.execPath, [command, "serve", ...args], { cwd: home, env });
    onTestFinished(() => void child.kill());
    const ended = Promise.all([once(child, "close"), text(child.stderr)]).then(([[exit], stderr]) => ({
      exit,
      stderr,
    }));
    return { child, ended };
  }

  async function serve(...args: string[]) {
    const { child, ended } = start(["--port", "0", ...args]);
    const failed = ended.then(({ stderr }) => Promise.reject(new Error(stderr)));
    const stdout = String(await Promise.race([once(child.stdout, "data"), failed]));
    const port = Number(/port (\d+)/.exec(stdout)[1]);
    async function get(path: string, { method = "GET", trust = OWN_CERTIFICATE, servername = "localhost" } = {}) {
      const asking = request({ host: "127.0.0.1", port, path, method, servername, ca: read(trust), agent: false });
      const [response] = await once(asking.end(), "response");
      return { status: response.statusCode, headers: response.headers, body: await text(response) };
    }
    return { stdout, port, get, stop: () => (child.kill(), ended) };
  }

  const run = (args: string) => {
    const { child, ended } = start(args.split(" "));
    child.stdout.resume();
    return ended;
  };
  return { home, read, serve, run };
}

async function certificate(stem: string, name = "localhost", dates = {}) {
  const made = await generate([{ name: "commonName", value: name }], { keyType: "ec", algorithm: "sha256", ...dates });
  return { [`${stem}.crt`]: made.cert, [`${stem}.key`]: made.private };
}
const EXPIRED = { notBeforeDate: new Date("2020-01-01"), notAfterDate: new Date("2020-02-01") };

describe("serving", () => {
  test("gives and saves the manifest with the real address, on loopback", async () => {
    const { serve, read } = user({ "saved.xml": template });
    const { stdout, port, get } = await serve("--manifest", "saved.xml");
    const expected = template.replaceAll("localhost:3000", `localhost:${port}`);
    expect(stdout).toContain("listening on 127.0.0.1,");
    expect(stdout).toContain(`Manifest: https://localhost:${port}/manifest.xml`);
    expect((await get("/manifest.xml")).body).toBe(expected);
    expect(read("saved.xml")).toBe(expected);
  });

  test("gives each file its type and caching", async () => {
    const { get } = await user().serve();
    for (const [path, type, caching] of [
      ["/", "text/html; charset=utf-8", "no-cache"],
      ["/taskpane.html?_host_Info=Excel$Win32", "text/html; charset=utf-8", "no-cache"],
      ["/manifest.xml", "application/xml; charset=utf-8", "no-cache"],
      ["/taskpane.0123abcd.js", "text/javascript; charset=utf-8", "public, max-age=31536000, immutable"],
      ["/assets/icon-32.png", "image/png", "public, max-age=86400"],
    ]) {
      expect(await get(path)).toMatchObject({
        status: 200,
        headers: { "content-type": type, "cache-control": caching },
      });
    }
    const head = await get("/assets/icon-32.png", { method: "HEAD" });
    expect(head).toMatchObject({ status: 200, body: "", headers: { "content-length": "4" } });
  });

  test("serves nothing outside the build, and only reads", async () => {
    const { get } = await user().serve();
    const climbs = ["../", "%2e%2e/", "..%2f", "%252e%252e/", "..\\", "..%5c", "assets/../../"];
    const others = ["/link.txt", "/linked/private.txt", "/.hidden", "/assets/", "/%", "/taskpane.html%00"];
    for (const path of [...climbs.map((up) => `/${up}outside/private.txt`), ...others]) {
      expect((await get(path)).status, path).toBe(404);
    }
    for (const method of ["POST", "PUT", "DELETE", "OPTIONS", "TRACE"]) {
      expect(await get("/taskpane.html", { method })).toMatchObject({ status: 405, headers: { allow: "GET, HEAD" } });
    }
    expect((await get("/taskpane.html")).body).toBe("<p>pane</p>");
  });

  test("takes a public address, with or without its path in the request", async () => {
    const { get, stop } = await user().serve("--url", HOSTED_AT);
    const as = { servername: "tools.example.com", trust: ".startable/tools.example.com.crt" };
    for (const path of ["/r&d/manifest.xml", "/manifest.xml"]) {
      expect((await get(path, as)).body).toContain('"https://tools.example.com/r&amp;d/taskpane.html"');
    }
    expect((await stop()).stderr).toContain("Only this machine can connect");
  });

  test("names the machine when it listens on every network", () => {
    expect(publicName("0.0.0.0")).toBe(hostname().toLowerCase());
    expect(urlOf(publicName("::1"), 8443)).toBe("https://[::1]:8443/");
    expect(publicName("::", "https://[::1]:8443/")).toBe("::1");
  });

  test("says that a port is taken, whether --port or --url names it", async () => {
    const { serve, run } = user();
    const { port } = await serve();
    for (const args of [`--port ${port}`, `--url https://localhost:${port}/`]) {
      expect(await run(args)).toEqual({
        exit: 2,
        stderr: expect.stringContaining(`${port}: another program is using`),
      });
    }
  });

  test.skipIf(onWindows)("stops cleanly with a connection open", async () => {
    const { port, get, stop } = await user().serve();
    connect(port, "127.0.0.1").on("error", () => undefined);
    await get("/");
    expect((await stop()).exit).toBe(0);
  });
});

describe("certificates", () => {
  const office = ".office-addin-dev-certs/localhost";

  test("makes one that vouches for nothing else, keeps it, and says how to trust it", async () => {
    const { serve, read, home } = user();
    expect((await (await serve()).stop()).stderr).toMatch(/Made a new.*To trust it.*localhost\.crt/s);
    const first = read(OWN_CERTIFICATE);
    expect(new X509Certificate(first)).toMatchObject({ ca: false, subjectAltName: "DNS:localhost" });
    if (!onWindows) expect(fs.statSync(join(home, ".startable/localhost.key")).mode & 0o777).toBe(0o600);
    await serve();
    expect(read(OWN_CERTIFICATE)).toBe(first);
  });

  test("prefers the Office development certificate", async () => {
    const { serve, home } = user(await certificate(office));
    expect((await (await serve()).get("/", { trust: `${office}.crt` })).status).toBe(200);
    expect(fs.readdirSync(home)).toEqual([".office-addin-dev-certs"]);
  });

  test("passes over expired ones", async () => {
    const old = await Promise.all([office, ".startable/localhost"].map((at) => certificate(at, "localhost", EXPIRED)));
    const { get } = await user(Object.assign({}, ...old)).serve();
    expect((await get("/")).status).toBe(200);
  });

  test("uses the one given, and warns if it is for another name", async () => {
    const { get, stop } = await user(await certificate("a", "a.example")).serve("--cert", "a.crt", "--key", "a.key");
    expect((await get("/", { trust: "a.crt", servername: "a.example" })).status).toBe(200);
    expect((await stop()).stderr).toContain("a.crt is not for localhost");
  });
});

test("--out copies the build alone, and can update its own copy", async () => {
  const { run, read, home } = user();
  for (const url of ["https://example.com/", HOSTED_AT]) {
    expect(await run(`--out site --url ${url}`)).toEqual({ exit: 0, stderr: "" });
    expect(read("site/manifest.xml")).toBe(manifestFor(template, url));
  }
  expect(fs.readdirSync(home)).toEqual(["site"]);
  expect(fs.readdirSync(join(home, "site"))).toEqual([
    "assets",
    "manifest.xml",
    "taskpane.0123abcd.js",
    "taskpane.html",
  ]);
  expect(read("site/assets/icon-32.png")).toBe("icon");
});

test.each([
  ["--port 70000", "from 0 to 65535"],
  ["--host=", "Give a host name"],
  ["--url http://example.com/", "does not use HTTPS"],
  ["--cert a.crt", "both --cert and --key"],
  ["--cert none.crt --key a.key", "Cannot read none.crt"],
  ["--cert a.key --key a.key", "Cannot use a.key: give a certificate"],
  ["--cert a.crt --key a.crt", "Cannot use a.crt: give a private key"],
  ["--cert a.crt --key b.key", "b.key is not the key of a.crt"],
  ["--port 0 --manifest loads.csv", "loads.csv is not a StarTable manifest"],
  ["--out site", "add --url"],
  ["--out site --port 0", "cannot be used with"],
  [`--out . --url ${HOSTED_AT}`, "holds other files"],
])("refuses %s", async (args, message) => {
  const { run, read } = user({ "loads.csv": "data", ...(await certificate("a")), ...(await certificate("b")) });
  expect(await run(args)).toEqual({ exit: 2, stderr: expect.stringContaining(message) });
  expect(read("loads.csv")).toBe("data");
});
