// Runs in the user's own browser, which can download where Excel's cannot.
import { download } from "./download.js";
import { unpack, type NamedFile } from "./parcel.js";

function saveButton({ name, data }: NamedFile): HTMLButtonElement {
  const button = Object.assign(document.createElement("button"), { textContent: `Save ${name}` });
  button.addEventListener("click", () => download(name, data, "application/octet-stream"));
  return button;
}

document.addEventListener("paste", (event) => {
  event.preventDefault();
  const buttons = unpack(event.clipboardData?.getData("text/plain") ?? "")?.map(saveButton);
  const advice = "That is not a whole export. Press Copy the export in StarTable's pane, then paste again.";
  document.getElementById("files")?.replaceChildren(...(buttons ?? [advice]));
  buttons?.[0]?.focus();
});
