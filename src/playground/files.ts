/** The buttons that open the user's file and save a new one. Nothing leaves the browser. */
import { checkFileSize } from "../files/limits";
import type { Sheet } from "../files/sheet";
import type { GridHost } from "./window";

/** The browser needs the address until the download has begun. */
const DOWNLOAD_MS = 60_000;
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const element = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;

export function offerFiles(
  host: GridHost,
  show: (sheets: Sheet[]) => void,
  say: (text: string, error?: boolean) => void,
): void {
  const input = element<HTMLInputElement>("file");
  let [stem, unsaved] = ["Example", false];
  const fail = (error: Error): void => say(error.message, true);
  // Results arrive as changes too, but only the user's and the pane's are commands.
  host.api.addEvent(host.api.Event.CommandExecuted, ({ id }) => (unsaved ||= id === "sheet.command.set-range-values"));
  window.addEventListener("beforeunload", (event) => unsaved && event.preventDefault());

  async function open(file: File): Promise<void> {
    checkFileSize(file.name, file.size);
    const { openFile } = await import("./open-file");
    const { sheets, notices } = openFile(file.name, new Uint8Array(await file.arrayBuffer()));
    if (unsaved && !confirm(`Open ${file.name} in place of this workbook? Its changes are not saved.`)) return;
    show(sheets);
    [stem, unsaved] = [file.name.replace(/\.\w+$/, ""), false];
    element("file-name").textContent = file.name;
    say([`Opened a copy of ${file.name}; the file itself is not changed.`, ...notices].join(" "));
  }

  async function save(): Promise<void> {
    const bytes = await (await import("./save-file")).saveFile(host);
    const [href, download] = [
      URL.createObjectURL(new Blob([bytes as BlobPart], { type: XLSX })),
      `${stem} (rated).xlsx`,
    ];
    Object.assign(document.createElement("a"), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
    unsaved = false;
    say(`Saved ${download} among your downloads.`);
  }

  function take(file: File | undefined): void {
    if (file)
      void open(file)
        .catch(fail)
        .finally(() => (input.value = ""));
  }
  element("open").addEventListener("click", () => input.click());
  element("save").addEventListener("click", () => void save().catch(fail));
  input.addEventListener("change", () => take(input.files?.[0]));
  // A file that is dropped on the page would otherwise replace it.
  for (const type of ["dragover", "drop"] as const) {
    window.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") take(event.dataTransfer.files[0]);
    });
  }
}
