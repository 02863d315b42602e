/** A route's length, and the limits that may decide a size before the rating does. */
import { number } from "../spec";
import { labels } from "./label";
import * as unused from "./unused-if";

export const ROUTE_LABELS = labels("route", {
  length: number("m", [0.1, 500_000], "The route's length, one way.", {
    aliases: ["route length", "circuit length"],
    unusedIf: [unused.noRouteFigure],
    aside: true,
    ifUnknown: "no voltage drop is checked",
    headings: [
      {
        phrases: `length|route length|feeder length|line length|length each run|length for each run|
          length one way|run length|total length|distance|shape length|lange|laenge|longueur|longitud|
          lunghezza|comprimento|lengte|langd|lengde|dlugosc|длина|长度`,
      },
    ],
  }),
  "max voltage drop": number(
    "%",
    [0.002, 50],
    "The most allowed at the load. Under 0.2 it is a fraction: 0.05 is 5 %.",
    {
      aliases: ["maximum voltage drop", "voltage drop limit"],
      unusedIf: [unused.limitsUnchecked],
      headings: [
        {
          phrases: `maximum voltage drop|allowable voltage drop|permissible voltage drop|
          allowed voltage drop|maximum vd|allowable vd|permissible vd|vd limit|zulassiger spannungsfall|
          chute tension admissible`,
        },
      ],
    },
  ),
  "max sheath voltage": number("V", [1, 5000], "The most that a sheath's open end may stand above earth at the load.", {
    aliases: ["maximum sheath voltage", "sheath voltage limit"],
    unusedIf: [unused.limitsUnchecked, unused.multicore, unused.sheathEarthed],
    headings: [{ phrases: "maximum screen voltage|allowable sheath voltage|standing voltage limit" }],
  }),
  "bonding length": number("m", [1, 20_000], "From a sheath's earth to its open end; or the longest minor section.", {
    aliases: ["minor section length"],
    otherwise: "length; if cross bonded, the longest of its three minor sections",
    unusedIf: [unused.multicore, unused.sheathEarthed, unused.noSheathVoltage],
  }),
  "earth resistivity": number("Ω·m", [0.1, 100_000], "The ground's electrical resistivity, for the zero sequence.", {
    otherwise: "100",
    unusedIf: [unused.noZeroSequence],
  }),
});
