import { once } from "node:events";
import { createServer, type Server } from "node:https";
import type { AddressInfo, Socket } from "node:net";
import { join } from "node:path";
import { StarTableError } from "../../core/model/errors.js";
import { streamOf } from "../streams.js";
import { printable } from "../terminal.js";
import { isLoopback, publicName, urlOf } from "./address.js";
import { givenCertificate, localCertificate, type Certificate } from "./certificate.js";
import { developmentUrl } from "./manifest.js";
import { respondWith } from "./respond.js";
import { copySite, hostedAt, MANIFEST, readSite, saveManifest, type Site } from "./site.js";

export interface ServeOptions {
  readonly host: string;
  readonly port?: number;
  readonly url?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly manifest?: string;
  readonly out?: string;
}

/** From dist/cli, where this code runs. */
const BUILD = join(import.meta.dirname, "../addin");

export async function serve(options: ServeOptions): Promise<void> {
  const build = await readSite(BUILD);
  await (options.out === undefined ? host(build, options) : copy(build, options.out, options));
}

async function copy(build: Site, folder: string, { url, manifest }: ServeOptions): Promise<void> {
  if (url === undefined) throw new StarTableError("Say where the copy will be hosted: add --url https://host/path/");
  const site = hostedAt(build, url);
  await copySite(site, folder);
  if (manifest !== undefined) await saveManifest(site, manifest);
  print(streamOf("stdout"), [
    `Copied the add-in to ${folder}. Put its contents at ${url}`,
    `Manifest: ${manifest ?? join(folder, MANIFEST)}`,
  ]);
}

async function host(build: Site, options: ServeOptions): Promise<void> {
  const name = publicName(options.host, options.url);
  const { notes, ...pair } = await chooseCertificate(options, name);
  const server = secureServer(pair);
  try {
    const port = await listen(server, options.host, options.port ?? defaultPort(options.url));
    const url = options.url ?? urlOf(name, port);
    const site = hostedAt(build, url);
    server.on("request", respondWith(site, url));
    if (options.manifest !== undefined) await saveManifest(site, options.manifest);

    const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
    print(streamOf("stderr"), notes);
    if (isLoopback(options.host) && !isLoopback(name)) {
      print(streamOf("stderr"), ["Only this machine can connect. Unless a proxy here forwards, add --host 0.0.0.0"]);
    }
    print(streamOf("stdout"), [
      `Serving the add-in at ${url} (listening on ${options.host}, port ${port})`,
      `Manifest: ${url}${MANIFEST}`,
      ...(options.manifest === undefined ? [] : [`Saved as: ${options.manifest}`]),
      "Add the manifest to Excel, and keep this running. Ctrl+C stops it.",
    ]);
    await stopped;
  } finally {
    server.close();
    server.closeAllConnections();
  }
}

function defaultPort(url = developmentUrl): number {
  return Number(new URL(url).port || new URL(developmentUrl).port);
}

function chooseCertificate({ cert, key }: ServeOptions, name: string): Promise<Certificate> {
  if (cert !== undefined && key !== undefined) return givenCertificate({ cert, key }, name);
  if (cert !== undefined || key !== undefined) throw new StarTableError("Give both --cert and --key, or neither.");
  return localCertificate(name);
}

function secureServer(pair: Omit<Certificate, "notes">): Server {
  try {
    // A connection that never finishes its handshake must not hold the process once the server is closed.
    return createServer(pair).on("connection", (socket: Socket) => socket.unref());
  } catch (error) {
    throw new StarTableError(`Cannot use the certificate (${(error as Error).message}). Give another with --cert.`);
  }
}

async function listen(server: Server, host: string, port: number): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const notThisMachine = `${host} is not an address of this machine. Check --host`;
    const causes: Record<string, string> = {
      EADDRINUSE: "another program is using it. Stop that program, or choose another with --port",
      EACCES: "it is reserved. Choose another with --port, from 1024 up",
      EADDRNOTAVAIL: notThisMachine,
      ENOTFOUND: notThisMachine,
    };
    throw new StarTableError(`Cannot listen on port ${port}: ${causes[code] ?? message}.`);
  }
}

function print(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(lines.map((line) => `${printable(line)}\n`).join(""));
}
