import type { Host } from "../wire/host.js";
import type { Runtime } from "../wire/runtime.js";
import { fetchManifest } from "./manifest.js";

/** The add-in's pages: the pane, and without a shared runtime a hidden one that runs commands. */
export class Frames implements Runtime {
  startState: Runtime["startState"] = "Inactive";
  private pane: HTMLIFrameElement | undefined;
  private paneLoaded: Promise<HTMLIFrameElement> | undefined;
  private commands: Promise<HTMLIFrameElement> | undefined;
  private paneUrl: string | undefined;
  private isShared = false;

  constructor(
    private readonly host: Host,
    private readonly paneHolder: HTMLElement,
  ) {
    host.runtime = this;
  }

  /** Opens the pane afresh: at this address, or else where it last was, or else at the manifest's. */
  async openPane(url: string | undefined = this.paneUrl, isHidden = false): Promise<void> {
    const { paneUrl, runtimeUrl } = await fetchManifest();
    this.paneUrl = url ?? paneUrl;
    this.isShared = this.host.switches.sharedRuntime && this.paneUrl === runtimeUrl;
    this.remove(this.pane);
    this.pane = Object.assign(document.createElement("iframe"), {
      title: "StarTable",
      name: "pane",
      src: this.paneUrl,
    });
    this.show(!isHidden);
    await (this.paneLoaded = loaded(this.pane, this.paneHolder));
  }

  /** The pane's own close button. Only a shared runtime outlives it. */
  closePane(): void {
    if (this.isShared) return this.show(false);
    this.remove(this.pane);
    this.pane = this.paneLoaded = this.paneUrl = undefined;
  }

  setPaneShown(page: object, isShown: boolean): boolean {
    const isRuntime = this.isShared && this.host.connectionOf(this.pane!.contentWindow!) === page;
    if (isRuntime) this.show(isShown);
    return isRuntime;
  }

  async closeAll(): Promise<void> {
    this.remove(this.pane);
    this.remove(await this.commands);
    this.pane = this.paneLoaded = this.commands = this.paneUrl = undefined;
    this.isShared = false;
  }

  /** What becomes of the add-in when the workbook is closed and opened again. */
  async restart(): Promise<void> {
    await this.closeAll();
    if (this.startState === "Background") await this.openPane(undefined, true);
  }

  /** Does what the ribbon button or the menu item of this label does. */
  async press(label: string): Promise<void> {
    const { buttons, menuItems } = await fetchManifest();
    const all = [...buttons, ...menuItems];
    const control = all.find((each) => each.label === label);
    if (!control) throw new Error(`There is no command "${label}", only ${all.map((each) => each.label).join(", ")}.`);
    if (control.functionName) return this.run(control.functionName);
    // Another address reloads the pane, even if only its hash differs.
    return control.paneUrl === this.paneUrl ? this.show(true) : this.openPane(control.paneUrl);
  }

  /** Runs a command in the manifest's page for them, or in another, as an older manifest would. */
  async run(functionName: string, pageUrl?: string): Promise<void> {
    const { commandsUrl, runtimeUrl } = await fetchManifest();
    const url = pageUrl ?? commandsUrl;
    const isInRuntime = this.host.switches.sharedRuntime && url === runtimeUrl;
    if (isInRuntime && !this.isShared) await this.openPane(url, true);
    const hidden = () => Object.assign(document.createElement("iframe"), { title: "Commands", hidden: true, src: url });
    const frame = await (isInRuntime ? this.paneLoaded! : (this.commands ??= loaded(hidden(), document.body)));
    const connection = this.host.connectionOf(frame.contentWindow!);
    if (!connection) throw new Error(`${url} does not load Office.js.`);
    await connection.runCommand(functionName, functionName);
  }

  private show(isShown: boolean): void {
    this.pane!.style.visibility = isShown ? "" : "hidden";
  }

  private remove(frame: HTMLIFrameElement | undefined): void {
    if (frame?.contentWindow) this.host.disconnect(frame.contentWindow);
    frame?.remove();
  }
}

function loaded(frame: HTMLIFrameElement, holder: HTMLElement): Promise<HTMLIFrameElement> {
  return new Promise((resolve) => {
    frame.addEventListener("load", () => resolve(frame), { once: true });
    holder.append(frame);
  });
}

/** Univer grabs the keyboard whenever its selection moves. Excel leaves it with the pane until the grid is clicked. */
export function keepFocusInPane(grid: HTMLElement): void {
  const isInPane = () => document.activeElement instanceof HTMLIFrameElement;
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (!isInPane() || this.closest("#toolbar, #menu")) focus.call(this, options);
  };
  grid.addEventListener("pointerdown", () => isInPane() && (document.activeElement as HTMLElement).blur(), {
    capture: true,
  });
}
