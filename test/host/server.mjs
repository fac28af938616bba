import { once } from "node:events";
import { readFile, realpath } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import path from "node:path";
import { previewFolder, root } from "./build.mjs";

const officeFolder = path.dirname(createRequire(import.meta.url).resolve("@microsoft/office-js/dist/office.js"));

const OFFICE_TAG =
  /<script[^>]*\ssrc="?https:\/\/appsforoffice\.microsoft\.com\/lib\/1\/hosted\/office\.js"?[^>]*><\/script>/;
const LOCAL_TAGS = '<script src="/connect.js"></script><script src="/office/office.js"></script>';
// The browser itself then refuses any request to another server.
const OWN_ORIGIN_ONLY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:";
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".xml": "application/xml",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};

/** The file at a path inside a folder. Links are followed first, so that none can lead out of it. */
async function readInside(folder, relativePath) {
  const [base, file] = await Promise.all([realpath(folder), realpath(path.join(folder, relativePath))]);
  if (!file.startsWith(base + path.sep)) throw new Error(`${relativePath} is outside ${folder}.`);
  return readFile(file);
}

async function respond(request, response, folders) {
  // Another site could point its own name at this machine and then read what is served here.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "")) return response.writeHead(403).end();
  const pathname = decodeURIComponent(request.url.split("?")[0]).replace(/^\/$/, "/index.html");
  const [prefix, folder] = folders.find(([start]) => pathname.startsWith(start));
  const bytes = await readInside(folder, pathname.slice(prefix.length));
  const extension = path.extname(pathname);
  response.writeHead(200, {
    "Content-Type": TYPES[extension] ?? "application/octet-stream",
    "Content-Security-Policy": OWN_ORIGIN_ONLY,
    "Cache-Control": folder === officeFolder || /\.[0-9a-f]{8}\.js$/.test(pathname) ? "max-age=3600" : "no-cache",
  });
  response.end(extension === ".html" ? String(bytes).replace(OFFICE_TAG, LOCAL_TAGS) : bytes);
}

/**
 * Serves the preview page, the built add-in and Office.js on the loopback address. Port 0 takes any free port.
 * @param {{ port?: number, addinFolder?: string }} [options]
 * @returns {Promise<{ url: string, close: () => Promise<void> }>}
 */
export async function startPreviewServer({ port = 0, addinFolder = "dist/addin" } = {}) {
  const folders = [
    ["/addin/", path.resolve(root, addinFolder)],
    ["/office/", officeFolder],
    ["/", previewFolder],
  ];
  const server = createServer((request, response) => {
    respond(request, response, folders).catch(() =>
      response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found"),
    );
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
