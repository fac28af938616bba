import type { Frames } from "./frames.js";
import { fetchManifest } from "./manifest.js";

type OnFailure = (error: unknown) => void;

/** Shows the manifest's context menu at a right click, in place of the grid's own. With Shift, the grid's stays. */
export async function addContextMenu(
  grid: HTMLElement,
  menu: HTMLElement,
  frames: Frames,
  onFailure: OnFailure,
): Promise<void> {
  for (const { label, tip } of (await fetchManifest()).menuItems) {
    const item = Object.assign(document.createElement("button"), { textContent: label, title: tip, role: "menuitem" });
    item.addEventListener("click", () => void frames.press(label).catch(onFailure));
    menu.append(item);
  }
  const open = (event: MouseEvent) => {
    document.body.classList.toggle("own-menu", !event.shiftKey);
    if (event.shiftKey) return;
    event.preventDefault();
    Object.assign(menu.style, { left: `${event.clientX}px`, top: `${event.clientY}px` });
    menu.hidden = false;
  };
  grid.addEventListener("contextmenu", open, { capture: true });
  addEventListener("click", () => (menu.hidden = true));
  addEventListener("keydown", ({ key }) => key === "Escape" && (menu.hidden = true));
}

/** As on the web, shortcuts work while the sheet has the focus, and not the pane. */
export async function addShortcuts(frames: Frames, onFailure: OnFailure): Promise<void> {
  const { shortcutsUrl } = await fetchManifest();
  if (!shortcutsUrl) return;
  const response = await fetch(shortcutsUrl);
  const { shortcuts } = (await response.json()) as { shortcuts: { action: string; key: { default: string } }[] };
  const run = (event: KeyboardEvent) => {
    const held = [event.ctrlKey && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift"].filter(Boolean);
    const keys = [...held, event.code.replace(/^(?:Key|Arrow|Digit)/, "")].join("+");
    const shortcut = shortcuts.find(({ key }) => key.default === keys);
    if (!shortcut) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    frames.run(shortcut.action).catch(onFailure);
  };
  addEventListener("keydown", run, { capture: true });
}
