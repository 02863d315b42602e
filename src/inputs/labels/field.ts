/** The inputs of the field method. */
import { number, table, word } from "../spec";
import { labels } from "./label";
import * as unused from "./unused-if";

const RESISTIVITY = [0.1, 40] as const;

export const REGION_COLUMNS = {
  x: number("mm", [-1e6, 1e6], "Its middle, on the circuits' own axis.", { coordinate: true, otherwise: "0" }),
  width: number("mm", [1, 1e6], "Blank for a layer without end."),
  top: number("mm", [0, 1e6], "From the surface to its top.", { coordinate: true }),
  bottom: number("mm", [1, 1e6], "From the surface to its bottom."),
  resistivity: number("K·m/W", RESISTIVITY, "Its thermal resistivity.", {
    aliases: ["thermal resistivity", "moist resistivity", "rho"],
  }),
  "dry resistivity": number("K·m/W", RESISTIVITY, "Above the critical temperature; blank if it does not dry."),
};

export const FIELD_LABELS = labels("surroundings", {
  "thermal method": word(
    { standard: ["formula"], field: ["field method", "field solution"] },
    "The ground by the standard's formulas, or by a solution of its temperature field.",
    {
      otherwise: "standard; field with soil regions, surface transfer, or partial drying round a bank",
      unusedIf: [unused.noFieldMethod],
      released: true,
    },
  ),
  "soil regions": table(
    "Rectangles and layers of other ground, one a row. Later rows lie over earlier ones.",
    {
      columns: REGION_COLUMNS,
      requiredColumns: ["top", "bottom", "resistivity"],
      limit: 50,
    },
    { aliases: ["soil region", "soil layers"], unusedIf: [unused.noField] },
  ),
  "surface transfer": number("W/(m²·K)", [0.5, 1000], "From the ground's surface to the ambient.", {
    aliases: ["surface heat transfer", "surface heat transfer coefficient"],
    otherwise: "an isothermal surface",
    unusedIf: [unused.noField],
    released: { except: ["surface heat transfer", "surface heat transfer coefficient"] },
  }),
});
