import { Link } from "@fluentui/react-components";
import type { MouseEvent, ReactElement } from "react";
import type { Job } from "../../excel/job.js";
import { openInBrowser } from "../../excel/office.js";
import { CopyButton } from "../common/CopyButton.js";
import { Hint } from "../common/layout.js";
import { pack, type NamedFile } from "./parcel.js";

interface Props {
  /** Called on the click. */
  readonly files: (job: Job) => Promise<readonly NamedFile[]>;
}

/** Excel on a Mac ignores downloads (office-js #2700). The clipboard takes the files to a real browser, past any server. */
export function SaveInBrowser({ files }: Props): ReactElement {
  const address = new URL("save.html", location.href).href;
  const open = (event: MouseEvent): void => {
    if (openInBrowser(address)) event.preventDefault();
  };
  return (
    <>
      <Hint>
        If nothing arrived, as is usual on a Mac, copy the export and paste it into{" "}
        <Link inline href={address} target="_blank" rel="noopener" onClick={open}>
          the save page
        </Link>{" "}
        in your browser.
      </Hint>
      <CopyButton label="Copy the export" text={async (job) => pack(await files(job))} />
    </>
  );
}
