import { createPrivateKey, X509Certificate } from "node:crypto";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { isIP } from "node:net";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { StarTableError } from "../../core/model/errors.js";
import { systemError } from "../exit.js";

const DAY_MS = 24 * 60 * 60 * 1000;
/** macOS refuses a server certificate that lasts over 825 days, even a trusted one. */
const LIFETIME_DAYS = 730;

interface Pair {
  readonly cert: string;
  readonly key: string;
}

export interface Certificate extends Pair {
  /** Lines for the user: which certificate this is, and what is left to do. */
  readonly notes: readonly string[];
}

/** The user's own. A wrong name or date is only a warning, since a proxy in front may not mind. */
export async function givenCertificate(files: Pair, name: string): Promise<Certificate> {
  const { pair, x509 } = await readPair(files);
  const fault = faultOf(x509, name);
  return { ...pair, notes: fault ? [`Warning: ${files.cert} ${fault}, so Excel will refuse it.`] : [] };
}

/** The Office development certificate if it will do, or else our own. Trusting it is left to the user. */
export async function localCertificate(name: string): Promise<Certificate> {
  const officeFiles = pairAt(join(homedir(), ".office-addin-dev-certs", "localhost"));
  const office = await usablePair(officeFiles, name);
  if (office) return { ...office, notes: [`Using the Office development certificate, ${officeFiles.cert}`] };

  // One for each name, so that serving under another name does not undo the trust in this one.
  const files = pairAt(join(homedir(), ".startable", name.replace(/[^\w.-]/g, "_")));
  const kept = await usablePair(files, name);
  const pair = kept ?? (await makePair(files, name));
  const notes = [
    `${kept ? "Using the" : "Made a new"} self-signed certificate, ${files.cert}`,
    "Excel shows the add-in only on a machine that trusts it. To trust it, once:",
    `  ${trustCommand(files.cert, name)}`,
  ];
  return { ...pair, notes };
}

function pairAt(stem: string): Pair {
  return { cert: `${stem}.crt`, key: `${stem}.key` };
}

async function readPair(files: Pair): Promise<{ pair: Pair; x509: X509Certificate }> {
  const { text: cert, parsed: x509 } = await readPem(files.cert, "a certificate", (text) => new X509Certificate(text));
  const { text: key, parsed: privateKey } = await readPem(
    files.key,
    "a private key without a passphrase",
    createPrivateKey,
  );
  if (!x509.checkPrivateKey(privateKey)) {
    throw new StarTableError(`${files.key} is not the key of ${files.cert}. Give the key it was issued for.`);
  }
  return { pair: { cert, key }, x509 };
}

async function readPem<T>(
  path: string,
  what: string,
  parse: (text: string) => T,
): Promise<{ text: string; parsed: T }> {
  const text = await readFile(path, "utf8").catch((error: unknown) => {
    throw systemError(`read ${path}`, error);
  });
  try {
    return { text, parsed: parse(text) };
  } catch {
    throw new StarTableError(`Cannot use ${path}: give ${what}, in PEM form (text with a -----BEGIN line).`);
  }
}

async function usablePair(files: Pair, name: string): Promise<Pair | undefined> {
  const found = await readPair(files).catch(() => undefined);
  return found && !faultOf(found.x509, name) ? found.pair : undefined;
}

function faultOf(x509: X509Certificate, name: string): string | undefined {
  if (Date.parse(x509.validTo) < Date.now()) return `expired on ${x509.validTo}`;
  if (Date.parse(x509.validFrom) > Date.now()) return `is not valid until ${x509.validFrom}`;
  // Browsers ignore the subject's common name.
  const match = isIP(name) ? x509.checkIP(name) : x509.checkHost(name, { subject: "never" });
  return match ? undefined : `is not for ${name} (--url sets that name)`;
}

async function makePair(files: Pair, name: string): Promise<Pair> {
  const { generate } = await import("selfsigned");
  const { cert, private: key } = await generate([{ name: "commonName", value: `StarTable on ${name}` }], {
    algorithm: "sha256",
    // Another machine's clock may be behind.
    notBeforeDate: new Date(Date.now() - DAY_MS),
    notAfterDate: new Date(Date.now() + LIFETIME_DAYS * DAY_MS),
    extensions: [
      // Not an authority, so whoever trusts it trusts this one name and nothing else.
      { name: "basicConstraints", cA: false, critical: true },
      { name: "extKeyUsage", serverAuth: true },
      { name: "subjectAltName", altNames: [isIP(name) ? { type: 7, ip: name } : { type: 2, value: name }] },
    ],
  });
  const folder = dirname(files.key);
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    // The mode applies only to a new file.
    await rm(files.key, { force: true });
    await writeFile(files.key, key, { mode: 0o600 });
    await writeFile(files.cert, cert);
  } catch (error) {
    throw new StarTableError(
      `${systemError(`keep a certificate in ${folder}`, error).message} Or give --cert and --key.`,
    );
  }
  return { cert, key };
}

/** Each acts for the one user, and needs no administrator. */
function trustCommand(path: string, name: string): string {
  switch (process.platform) {
    case "win32":
      return `certutil -user -addstore Root "${path}"`;
    case "darwin":
      return `security add-trusted-cert -p ssl -k ~/Library/Keychains/login.keychain-db "${path}"`;
    default:
      return `certutil -d sql:$HOME/.pki/nssdb -A -t P,, -n "StarTable on ${name}" -i "${path}"`;
  }
}
