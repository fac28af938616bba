/** Where the page finds itself: in Excel, in a plain browser or another program, or without Office.js. */
export type Surroundings = "excel" | "elsewhere" | "no-office-js";

const READY_TIMEOUT = 20_000;

/** With its CDN blocked, Office.js never reports ready, hence the timeout. */
export async function findSurroundings(): Promise<Surroundings> {
  if (typeof Office === "undefined") return "no-office-js";
  const timeout = new Promise<undefined>((resolve) => setTimeout(resolve, READY_TIMEOUT));
  const ready = await Promise.race([Office.onReady(), timeout]);
  if (!ready) return "no-office-js";
  return ready.host === Office.HostType.Excel ? "excel" : "elsewhere";
}

/** The version is text, as 1.10 would be 1.1 as a number. */
export function supports(excelApi: string): boolean {
  return Office.context.requirements.isSetSupported("ExcelApi", excelApi);
}

/** Undefined where Office does not say, as on the web. */
export function officeIsDark(): boolean | undefined {
  const theme: Partial<Office.OfficeTheme> | undefined =
    typeof Office === "undefined" ? undefined : Office.context?.officeTheme;
  const background = theme?.bodyBackgroundColor;
  return background ? parseInt(background.slice(-4, -2), 16) < 128 : theme?.isDarkTheme;
}

/** Opens a page in the user's own browser. False where Office cannot, as on the web. */
export function openInBrowser(address: string): boolean {
  if (!Office.context.requirements.isSetSupported("OpenBrowserWindowApi", "1.1")) return false;
  Office.context.ui.openBrowserWindow(address);
  return true;
}
