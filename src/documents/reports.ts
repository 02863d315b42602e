/** Reports, each one printable file of HTML. Load this only when one is to be made. */
import type { Rated } from "./report/summary";
import type { Trace } from "./trace";

export { reportHtml } from "./report/circuit";

export { scheduleReport } from "./report/schedule";

/** One calculation's steps, or a schedule with what IEC_SCHEDULE gave for it. */
export type Reported = Trace | Rated;
