import { addLayer } from "./layers";
import { word } from "./reading";

/** AS/NZS 5000.1 and 1429.1 name the compounds, not the cable. V-90 is rated at 75 °C. */
export const AUSTRALIAN = [
  word(
    /(?:([345])?(V)|(X)|(R))-?(?:HF-?|EP-?|E-?)?(75|90|110)(?:HT|UV)?(?!\d| ?MM)/,
    ([whole, sheath, pvc, xlpe, , limit], reading) => {
      // After the cores, an X is a cross.
      if (xlpe && reading.last === "cores" && reading.gap === "" && limit !== "90" && !whole.includes("HF"))
        return false;
      reading.say({ system: "australian" });
      return addLayer(reading, pvc ? "PVC" : xlpe ? "XLPE" : "EPR", {
        role: sheath ? "oversheath" : undefined,
        temperature: pvc ? 75 : Number(limit),
      });
    },
  ),
  word(/HFS?-?(?:90|110)(?:-?TP)?/, (_, reading) => addLayer(reading, "LSZH")),
  word(/SDI/, (_, reading) => reading.sayCode({ system: "australian", singleOnly: true, voltageRange: "low" })),
  word(/TPS/, (_, reading) => reading.say({ system: "australian", usual: { insulation: "PVC" } })),
  word(/NS|NEUTRAL SCREEN(?:ED)?/, { screen: "concentric" }),
  word(/(?:(LIGHT|HEAVY)[ -]DUTY|([LH])D)(?: SCREEN(?:ED)?)?|(3|10) ?KA/, ([, long, short, current], reading) => {
    reading.say({ screenDuty: (long ?? short)?.startsWith("L") || current === "3" ? "light" : "heavy" });
  }),
];
