/** Whether the ribbon, the menus and the pane share one page, which lives on while the pane is closed. */
export function hasSharedRuntime(): boolean {
  return Office.context.requirements.isSetSupported("SharedRuntime", "1.1");
}

export function showPane(): Promise<void> {
  return Office.addin.showAsTaskpane();
}

/** Whether this workbook starts the add-in when it opens. Excel keeps that in the file. */
export async function startsWithWorkbook(): Promise<boolean> {
  return hasSharedRuntime() && (await Office.addin.getStartupBehavior()) === Office.StartupBehavior.load;
}

export function setStartsWithWorkbook(isOn: boolean): Promise<void> {
  return Office.addin.setStartupBehavior(isOn ? Office.StartupBehavior.load : Office.StartupBehavior.none);
}
