export interface RibbonButton {
  readonly label: string;
  readonly tip: string;
  readonly icon: string;
  /** A button either shows the pane at an address or runs an action of the commands page. */
  readonly paneUrl?: string;
  readonly functionName?: string;
}

interface Manifest {
  readonly paneUrl: string;
  readonly commandsUrl: string;
  /** The page that the manifest asks to share between the pane and the commands. */
  readonly runtimeUrl: string;
  readonly buttons: readonly RibbonButton[];
  /** Of a cell's context menu. */
  readonly menuItems: readonly RibbonButton[];
  /** Empty if it has no shortcuts. */
  readonly shortcutsUrl: string;
}

/** Reads the built add-in's manifest, with its addresses turned into the preview server's. */
export async function fetchManifest(): Promise<Manifest> {
  const response = await fetch("addin/manifest.xml");
  if (!response.ok) throw new Error("The add-in has not been built. Run npm run build.");
  const xml = new DOMParser().parseFromString(await response.text(), "application/xml");
  const home = xml.querySelector("DefaultSettings > SourceLocation")?.getAttribute("DefaultValue") ?? "";
  const local = (url: string) => url.replace(new URL(".", home).href, "addin/");
  const resource = (user: Element | null) =>
    xml.querySelector(`Resources [id="${user?.getAttribute("resid")}"]`)?.getAttribute("DefaultValue") ?? "";
  const controlsIn = (place: string) =>
    [...xml.querySelectorAll(`${place} Action`)].map((action): RibbonButton => {
      const control = action.parentElement!;
      const source = action.querySelector("SourceLocation");
      return {
        label: resource(control.querySelector("Label")),
        tip: resource(control.querySelector("Supertip > Description")),
        icon: local(resource(control.querySelector('Image[size="32"]'))),
        paneUrl: source ? local(resource(source)) : undefined,
        functionName: action.querySelector("FunctionName")?.textContent ?? undefined,
      };
    });
  return {
    paneUrl: local(home),
    commandsUrl: local(resource(xml.querySelector("FunctionFile"))),
    runtimeUrl: local(resource(xml.querySelector("Runtime"))),
    buttons: controlsIn("OfficeTab"),
    menuItems: controlsIn('OfficeMenu[id="ContextMenuCell"]'),
    shortcutsUrl: local(xml.querySelector("ExtendedOverrides")?.getAttribute("Url") ?? ""),
  };
}
