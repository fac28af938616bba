import { Button, Textarea } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Job } from "../../excel/job.js";
import { useSession } from "../use-session.js";
import { Hint } from "./layout.js";

interface Props {
  readonly label: string;
  /** Called on the click. */
  readonly text: (job: Job) => string | Promise<string>;
}

/** Copies text. Where Office keeps the pane from the clipboard, it shows the text, selected, to copy by hand. */
export function CopyButton({ label, text }: Props): ReactElement {
  const session = useSession();
  const [uncopied, setUncopied] = useState<string>();
  const copy = async (job: Job): Promise<string | undefined> => {
    const whole = await text(job);
    const isCopied = await toClipboard(whole);
    setUncopied(isCopied ? undefined : whole);
    return isCopied ? "Copied." : undefined;
  };
  return (
    <>
      <Button onClick={() => void session.run("Copying", copy)}>{label}</Button>
      {uncopied !== undefined && (
        <>
          <Hint>Office does not let the pane use the clipboard here. Press Ctrl+C or ⌘C to copy this text.</Hint>
          <Textarea
            aria-label="Text to copy"
            readOnly
            autoFocus
            rows={6}
            value={uncopied}
            onFocus={({ target }) => target.select()}
          />
        </>
      )}
    </>
  );
}

async function toClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The older way still works in frames that may not use the newer.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return isCopied;
  }
}
