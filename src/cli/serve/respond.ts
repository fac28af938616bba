import type { RequestListener } from "node:http";
import { extname } from "node:path";
import type { Site } from "./site.js";

const PLAIN_TEXT = "text/plain; charset=utf-8";
const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".txt": PLAIN_TEXT,
  ".xml": "application/xml; charset=utf-8",
};

function cacheControl(path: string): string {
  const isNamedByContent = /\.[0-9a-f]{8}\.\w+$/.test(path);
  if (isNamedByContent) return "public, max-age=31536000, immutable";
  // Office shows no ribbon icon that it may not cache.
  return path.endsWith(".png") ? "public, max-age=86400" : "no-cache";
}

/** Answers under the path of `url`, and at the root too, for a proxy that takes that path off. */
export function respondWith(site: Site, url: string): RequestListener {
  const folder = new URL(url).pathname;
  return ({ method, url: target = "" }, response) => {
    const send = (status: number, body: Buffer | string, headers?: Record<string, string>) => {
      response.writeHead(status, {
        "Content-Type": PLAIN_TEXT,
        "Content-Length": Buffer.byteLength(body),
        "X-Content-Type-Options": "nosniff",
        ...headers,
      });
      response.end(body);
    };
    if (method !== "GET" && method !== "HEAD") return send(405, "Only GET and HEAD.\n", { Allow: "GET, HEAD" });

    // Office adds a query of its own. The build's names need no escaping, so nothing is decoded.
    const asked = target.replace(/\?.*/, "");
    const path = asked.slice(asked.startsWith(folder) ? folder.length : 1) || "taskpane.html";
    const content = site.get(path);
    if (!content) return send(404, "The add-in has no such file.\n");
    send(200, content, {
      "Content-Type": CONTENT_TYPES[extname(path)] ?? "application/octet-stream",
      "Cache-Control": cacheControl(path),
      // Excel on the web fetches the icons from its own origin.
      "Access-Control-Allow-Origin": "*",
    });
  };
}
