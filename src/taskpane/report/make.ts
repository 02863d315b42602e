/** Makes a report and hands it over. The pane fetches this only then. */
import { type Reported, reportHtml, scheduleReport } from "../../documents/reports";
import type { TitleBlock } from "../../documents/report/title-block";
import { pace } from "../../functions/runtime/pace";
import { download, show } from "./dialog";

export async function makeReport(of: Reported, block: TitleBlock, how: "open" | "save"): Promise<string | undefined> {
  const isSchedule = "schedule" in of;
  const html = isSchedule ? ((await pace(scheduleReport(of, block))) as string) : reportHtml(of, block);
  if (how === "open") return void (await show(html));
  download(isSchedule ? "schedule-report.html" : "calculation-report.html", html);
  return "If no file arrives, as on the Mac, choose Open report and print from there.";
}
