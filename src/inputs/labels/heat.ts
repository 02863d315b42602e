/** Heat from outside the circuit, the daily cycle of its own, and the tunnel that carries it away. */
import { number, table } from "../spec";
import { labels } from "./label";
import * as unused from "./unused-if";

const ACROSS = [-1e6, 1e6] as const;
const TUNNEL = [500, 30_000] as const;

export const SOURCE_COLUMNS = {
  x: number("mm", ACROSS, "Across the route, from the middle of the circuit.", {
    coordinate: true,
    aliases: ["offset"],
  }),
  depth: number("mm", [50, 200_000], "From the surface to its axis."),
  heat: number("W/m", [0.01, 5000], "The heat that it gives off.", {
    zero: true,
    aliases: ["loss", "losses", "heat loss"],
  }),
  temperature: number("°C", [-200, 600], "Of what a pipe carries, in place of heat.", {
    aliases: ["pipe temperature"],
  }),
  diameter: number("mm", [5, 5000], "Outside the bare pipe, or the source.", { aliases: ["pipe diameter"] }),
  "lagging diameter": number("mm", [5, 6000], "Outside the pipe's lagging.", { aliases: ["insulation diameter"] }),
  "lagging resistivity": number("K·m/W", [0.5, 200], "The lagging's thermal resistivity.", {
    aliases: ["insulation resistivity"],
  }),
  angle: number("°", [-180, 180], "At which it crosses the route: 90 is square, and 0 alongside.", {
    aliases: ["crossing angle"],
  }),
  z: number("mm", [-1e8, 1e8], "Where it crosses, along the route.", { coordinate: true }),
};

export const HEAT_LABELS = labels("surroundings", {
  "heat sources": table(
    "Pipes and other cables that lie beside the route or cross it, one a row.",
    {
      columns: SOURCE_COLUMNS,
      requiredColumns: ["depth"],
      limit: 50,
    },
    { aliases: ["heat source"], unusedIf: [unused.noSoil] },
  ),
  "load factor": number(
    "",
    [0.1, 1],
    "Mean ÷ peak current of a daily load. The rating and the load are then its peak.",
    {
      otherwise: "1",
      fraction: true,
      aliases: ["daily load factor"],
      unusedIf: [unused.noSoil],
      headings: [{ phrases: "belastungsgrad" }],
    },
  ),
});

export const TUNNEL_LABELS = labels("surroundings", {
  "tunnel diameter": number("mm", TUNNEL, "Inside a round tunnel.", { unusedIf: [unused.notInTunnel], common: true }),
  "tunnel width": number("mm", TUNNEL, "Inside a rectangular tunnel.", {
    unusedIf: [unused.notInTunnel],
    common: true,
  }),
  "tunnel height": number("mm", TUNNEL, "Likewise.", { unusedIf: [unused.notInTunnel], common: true }),
  "tunnel length": number("m", [1, 100_000], "From the air's inlet to its outlet.", {
    unusedIf: [unused.notInTunnel],
    common: true,
    required: true,
  }),
  "air speed": number("m/s", [0.01, 20], "Of the air along the tunnel.", {
    aliases: ["air velocity"],
    unusedIf: [unused.notInTunnel],
    common: true,
    required: true,
    varied: [20, "%"],
    headings: [{ phrases: "ventilation speed" }],
  }),
  "inlet temperature": number("°C", [-60, 80], "Of the air that enters the tunnel.", {
    aliases: ["inlet air temperature", "air inlet temperature"],
    unusedIf: [unused.notInTunnel],
    common: true,
    required: true,
    varied: [5, "K"],
  }),
});
