import { flag, type Given, number, word } from "../../inputs/spec";

/** How to read a record, where it does not say so itself. */
export const RECORD_LABELS = {
  "time unit": word(
    { hours: ["h", "hour"], dates: ["date", "days", "d", "times of day"], minutes: ["min"], seconds: ["s"] },
    "What the times are, if they are numbers.",
    { otherwise: "dates if the first is one from 1970 to 2099", released: true },
  ),
  "date order": word({ "day first": ["dmy"], "month first": ["mdy"] }, "How to read a date such as 01/02/2024.", {
    otherwise: "from the whole column",
  }),
  "allow missing": flag("Accept a record that lacks more than a tenth of its samples.", { default: false }),
};

export const LOAD_UNIT_LABEL = {
  "load unit": word({ A: [], kA: [], kW: [], MW: [], kVA: [], MVA: [], pu: ["per unit"] }, "The unit of the loads.", {
    otherwise: "from their heading, or A",
  }),
};

export const INTERVAL_LABEL = {
  "sample interval": number("h", [1 / 3600, 24], "The time from one load to the next.", {
    otherwise: "from their number and how they repeat",
  }),
};

export type RecordOptions = Given<typeof RECORD_LABELS & typeof LOAD_UNIT_LABEL & typeof INTERVAL_LABEL>;
