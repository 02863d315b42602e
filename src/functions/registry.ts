import * as field from "./field/field";
import * as tables from "./about/tables";
import * as version from "./about/version";
import * as ampacity from "./circuit/ampacity";
import * as cable from "./circuit/cable";
import { checkFunction } from "./circuit/check";
import * as group from "./circuit/group";
import * as parallel from "./circuit/parallel";
import * as size from "./circuit/size";
import * as doubleCircuit from "./double-circuit/declarations";
import * as line from "./equipment/line";
import * as nameplates from "./equipment/nameplates";
import * as withstand from "./equipment/withstand";
import * as armour from "./losses/armour";
import * as conductor from "./losses/conductor";
import * as multicore from "./losses/multicore";
import * as rating from "./losses/rating";
import * as sheath from "./losses/sheath";
import { type Declaration, GROUPS } from "./runtime/declaration";
import * as columns from "./schedule/columns";
import * as schedule from "./schedule/schedule";
import * as sharing from "./sharing/declarations";
import * as external from "./thermal/external";
import * as internal from "./thermal/internal";
import * as cyclic from "./transient/cyclic";
import * as groupProfile from "./transient/group-profile";
import * as limits from "./transient/limits";
import * as profile from "./transient/profile";
import * as step from "./transient/step";

const MODULES: object[] = [
  ampacity,
  armour,
  cable,
  conductor,
  cyclic,
  doubleCircuit,
  external,
  field,
  group,
  groupProfile,
  internal,
  limits,
  line,
  multicore,
  nameplates,
  parallel,
  profile,
  rating,
  schedule,
  columns,
  sharing,
  sheath,
  size,
  step,
  tables,
  version,
  withstand,
];

/** A module's declarations are its exports whose names start with IEC_. */
const declaredIn = (module: object): Declaration[] =>
  Object.entries(module).flatMap(([name, value]) => (name.startsWith("IEC_") ? (value as Declaration) : []));

/** Every cell function, by group and then by name. */
export const FUNCTIONS: readonly Declaration[] = [...MODULES.flatMap(declaredIn), checkFunction(findFunction)].sort(
  (a, b) => GROUPS.indexOf(a.group) - GROUPS.indexOf(b.group) || (a.name < b.name ? -1 : 1),
);

export function findFunction(name: string): Declaration | undefined {
  const wanted = name.trim().toUpperCase();
  return FUNCTIONS.find((declaration) => declaration.name === wanted);
}
