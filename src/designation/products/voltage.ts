/** A built cable's rated voltage, from its name or else from the system's. */
import type { Description, RatedVoltage } from "../description";
import { imperialSize } from "./imperial";
import { inVolts, refuseName } from "./refusals";
import { type Sheet, USUAL } from "./sheet";
import { belowVoltage, classOf, DC_RATIO, highestVoltage, nameOfVoltage, type VoltageClass } from "./voltage-class";
import { refuseWith } from "../../findings";

/** The voltage that chooses the class: the cable's rated one, or else the system's. */
export function ratedVoltage(name: Description, sheet: Sheet): RatedVoltage | undefined {
  const { voltage, "supply voltage": supply, system: current } = sheet.given;
  const system = voltage ?? supply;
  const screened = name.voltageRange === "medium" || name.submarine === true;
  const low = name.system === "north american" ? { u: 0.6 } : { u0: 0.6, u: 1 };
  if (name.voltage) return name.voltage;
  if (name.voltageRange === "low") return low;
  if (system !== undefined && !(screened && system < 3)) {
    // Cables of 0.6/1 kV serve d.c. systems of up to 1.8 kV.
    return { u: screened ? Math.max(system, 5) : current === "dc" && system <= 1.8 ? 1 : system };
  }
  // Paper cables of every voltage are unscreened, but only those for low voltage have a neutral core.
  const paper =
    name.insulation === "paper" || (!name.insulation && imperialSize(sheet.given.area ?? name.area ?? 0) !== undefined);
  const neutral = [2, 3.5, 4, 5].includes(sheet.given.cores ?? name.cores ?? 3);
  const unscreened = !screened && (!paper || neutral) && /^(none|concentric|braid)$/.test(name.screen ?? "none");
  const usual = name.usual?.voltage ?? (unscreened ? low : undefined);
  if (usual) sheet.assumed.push(nameOfVoltage(usual));
  return usual;
}

/** The cable's class. It refuses a system's voltage above it, and supplies one if none is given. */
export function settleVoltage(name: Description, rated: RatedVoltage, sheet: Sheet): VoltageClass {
  const { given } = sheet;
  const system = Math.max(given.voltage ?? 0, given["supply voltage"] ?? 0);
  const voltageClass =
    classOf(rated, name.system) ??
    refuseName(name, `cannot be built for ${rated.u} kV; the limit is 400 kV${inVolts(system)}`, "voltage");
  if (system > highestVoltage(rated, name.system, voltageClass) * (given.system === "dc" ? DC_RATIO : 1)) {
    refuseWith(belowVoltage({ name, rated, system }));
  }
  if (voltageClass.range !== "low" && (rated.u0 ?? Infinity) < 0.9 * voltageClass.u0) {
    sheet.assumed.push(`the layers of ${nameOfVoltage(voltageClass)}`);
  }
  const supply = given["supply voltage"];
  if (name.voltage || supply === undefined) {
    sheet.set("voltage", rated.u, `the cable's rated voltage${name.voltage ? "" : `, ${USUAL}`}`);
  } else sheet.set("voltage", supply, "the supply voltage");
  return voltageClass;
}
