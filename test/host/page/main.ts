import { Engine } from "../model/engine.js";
import { addContextMenu, addShortcuts } from "./cell-commands.js";
import { keepFocusInPane } from "./frames.js";
import { fetchManifest, type RibbonButton } from "./manifest.js";
import { Preview } from "./preview.js";
import { SAMPLE } from "./sample.js";

declare global {
  interface Window {
    /** Set once the first workbook is open. */
    preview: Preview;
  }
}

const element = <T extends HTMLElement>(id: string) => document.getElementById(id) as T;
const [file, width, theme] = [
  element<HTMLInputElement>("file"),
  element<HTMLSelectElement>("width"),
  element<HTMLSelectElement>("theme"),
];
const asked = new URLSearchParams(location.search);
const preview = new Preview(new Engine(element("grid"), asked.has("bare")), element("pane"));

let queue = Promise.resolve();

/** Does one thing at a time, so that a file chosen during start-up is not lost, and shows a failure in words. */
function attempt(work: () => Promise<void>): void {
  element("message").textContent = "";
  queue = queue.then(work).catch(showFailure);
}

function showFailure(error: unknown): void {
  element("message").textContent = error instanceof Error ? error.message : String(error);
}

function ribbonButton({ label, tip, icon }: RibbonButton): HTMLElement {
  const button = Object.assign(document.createElement("button"), { title: tip });
  button.append(Object.assign(document.createElement("img"), { src: icon, alt: "", width: 20, height: 20 }), label);
  button.addEventListener("click", () => void preview.frames.press(label).catch(showFailure));
  return button;
}

async function start(): Promise<void> {
  const isBlank = asked.has("blank");
  await (isBlank ? preview.load({ Sheet1: [] }) : preview.load(SAMPLE, {}, "Foundation A07.xlsx"));
  window.preview = preview;
  element("ribbon").append(...(await fetchManifest()).buttons.map(ribbonButton));
  await addContextMenu(element("grid"), element("menu"), preview.frames, showFailure);
  await addShortcuts(preview.frames, showFailure);
  if (!isBlank) await preview.frames.openPane();
}

file.addEventListener("change", () => {
  const chosen = file.files?.[0];
  if (chosen) attempt(() => preview.openFile(chosen));
});
// Without this, choosing the same file again would do nothing.
file.addEventListener("click", () => (file.value = ""));
element("close").addEventListener("click", () => preview.frames.closePane());
width.addEventListener("change", () => (element("pane").style.width = `${width.value}px`));
theme.addEventListener("change", () => {
  preview.configure({ theme: theme.value === "dark" ? "dark" : "light" });
  attempt(() => preview.frames.openPane());
});
keepFocusInPane(element("grid"));
attempt(start);
