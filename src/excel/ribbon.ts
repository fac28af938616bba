/**
 * Ties a button, a menu item or a shortcut to its work. Call it at once, as the first click is waiting. Excel queues
 * later clicks until it hears that the work has ended. A shortcut may come without an event.
 */
export function onCommand(name: string, work: () => Promise<void>): void {
  // Outside Office, or with its CDN blocked, there is nothing to tie to.
  if (typeof Office === "undefined" || !Office.actions) return;
  Office.actions.associate(name, (event?: Partial<Office.AddinCommands.Event>) => {
    void work().finally(() => event?.completed?.());
  });
  // Office.js does not finish starting until a page asks.
  void Office.onReady();
}

/** Shows a sentence in a small window, and waits until that is closed. It is all that a command can show where it cannot open the pane. */
export function showInWindow(text: string): Promise<void> {
  // After the #, the text is never sent to the server.
  const url = new URL(`commands.html#${encodeURIComponent(text.slice(0, 600))}`, location.href).href;
  return new Promise((resolve) =>
    Office.context.ui.displayDialogAsync(url, { width: 30, height: 20, displayInIframe: true }, ({ status, value }) =>
      status === Office.AsyncResultStatus.Succeeded
        ? value.addEventHandler(Office.EventType.DialogEventReceived, () => resolve())
        : resolve(),
    ),
  );
}
