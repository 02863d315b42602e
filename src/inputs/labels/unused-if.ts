/** The conditions under which a label changes nothing. Each label lists its own, and the first that holds is given. */
import type { Condition, Purpose, Reason, Situation } from "../situation";

type Test = (situation: Situation) => boolean;

function when(words: string, test: Test, filledDown?: Reason["filledDown"]): Condition {
  const reason = { words, filledDown };
  return (situation) => test(situation) && reason;
}

/** The reason is the value of `label`. */
const byValue =
  (label: string, test: Test): Condition =>
  (s) =>
    test(s) && {
      words: `${label} is ${s.value(label) as string}`,
      filledDown: label === "installation" ? "suspect" : undefined,
    };

const isGiven = (s: Situation, label: string): boolean => s.value(label) !== undefined;

export const given = (label: string, test: Test = () => true): Condition =>
  when(`${label} is given`, (s) => isGiven(s, label) && test(s));

export const notAsked = (purpose: Purpose, words: string): Condition => when(words, (s) => !s.asks(purpose));

// The cable.

export const dc = when("the system is d.c.", (s) => s.dc);
export const oneCore = when("the cable has one core", (s) => !s.multicore);
export const multicore = when("the cable is multicore", (s) => s.multicore, "harmless");
export const multicoreFormation: Condition = (s) => s.value("formation") !== "single" && multicore(s);

const conductorType = (s: Situation): string => (s.value("conductor type") as string | undefined) ?? "stranded";

export const otherConductor =
  (type: string): Condition =>
  (s) =>
    !conductorType(s).startsWith(type) && { words: `conductor type is ${conductorType(s)}` };

export const segmentsIgnored = when("ks and kp of this conductor do not follow it", (s) => !s.countsSegments);
export const noReducedCore = when("cores is not 3.5", (s) => s.value("cores") !== 3.5);
export const coresUnscreened: Condition = ({ construction = "screened" }) =>
  construction !== "screened" && { words: `construction is ${construction}` };
export const noFillerTerm = when("T1 of these cores has no term for it", (s) => s.fillers === "no term");
export const noFillers = when("the cores lie loose in their pipe", (s) => s.fillers === "none");
export const noPipe = when("the cable is not pipe-type", (s) => !s.has("pipe"));

/** Until the cable is built, a size that is given makes the layer. */
export const noLayer = (name: string): Condition => when(`the cable has no ${name}`, (s) => s.isBuilt && !s.has(name));
export const noCoreLayer = (name: string): Condition => (s) => !s.has(name) && oneCore(s); // prettier-ignore

/** A known T1, T2 or T3 stands for the layers of its zone. */
export const zoneGiven =
  (layer: string): Condition =>
  (s) => {
    const zone = s.zoneOf?.(layer);
    // A response in time still takes the insulation's, for the one conductor that stands for all the cores.
    const isTaken = layer === "insulation" && s.asks("transient") && s.coresShareT1 === true;
    return zone !== undefined && isGiven(s, zone) && !isTaken && { words: `${zone} is given` };
  };

export const noScreen = when(
  "the cable has no screen",
  (s) => !s.has("screen") && (s.isBuilt || s.value("screen") === "none"),
);
export const tapeScreen = when("the screen is a tape", (s) => Boolean(s.value("screen thickness")));
export const noSheath = when("the cable has no metal sheath", (s) => !s.has("sheath"));
export const noScreenOrSheath = when("the cable has no screen or sheath", (s) => !s.has("screen") && !s.has("sheath"));

const armourOf = (s: Situation): string => s.value("armour") as string;
const hasTapes: Test = (s) => armourOf(s).endsWith("tape");
const hasRoundWires: Test = (s) => !hasTapes(s) && armourOf(s) !== "flat steel wire";

export const noArmour = when("the cable has no armour", (s) => !s.has("armour"));
export const roundWires = byValue("armour", hasRoundWires);
export const noRoundWires = byValue("armour", (s) => !hasRoundWires(s));
export const tapes = byValue("armour", hasTapes);
export const noWoundTapes = byValue("armour", (s) => !hasTapes(s) || armourOf(s) === "steel tape");
export const noArmourLoss = when("no armour loss is computed", (s) => s.dc || (s.multicore && isGiven(s, "lambda2")));

// The surroundings.

const byInstallation = (test: Test): Condition => byValue("installation", test);

export const inAir = byInstallation((s) => s.surroundings === "air");
export const notInAir = byInstallation((s) => s.surroundings !== "air");
export const notInGround = byInstallation((s) => s.surroundings !== "ground");
export const notInTunnel = byInstallation((s) => s.surroundings !== "tunnel");
export const notInTrough = byInstallation((s) => s.value("installation") !== "trough");
export const noSoil = byInstallation((s) => !s.hasSoil);
export const noDuct = byInstallation((s) => !s.inDucts);
export const onTray = byInstallation((s) => s.onTray);
export const noTrays = byInstallation((s) => !s.onTray || s.bunched);
export const otherMethod = byInstallation((s) => isGiven(s, "reference method") && !s.byMethod);

/** A response in time works the surroundings out again. */
export const steadyT4 = given("T4", (s) => !s.asks("transient"));
export const noBank: readonly Condition[] = [given("T4", (s) => !s.inBank), byInstallation((s) => !s.inBank), steadyT4];

/** Heat sources and a load factor need the soil even where T4 is given. */
export const soilInT4: Condition = (s) => !isGiven(s, "heat sources") && !isGiven(s, "load factor") && steadyT4(s);

export const noField: Condition = (s) => given("T4")(s) || notInGround(s);
export const noFieldMethod: Condition = (s) => s.value("thermal method") !== "standard" && noField(s);

export const noDrying = when("drying is not given", (s) => (s.value("drying") ?? "none") === "none");
export const dryingAvoided = when("drying is avoided", (s) => s.value("drying") === "avoid");
export const inTrough = when("a trough counts the sun by its perimeter", (s) => s.value("installation") === "trough");
export const inShade = when("no solar radiation is given", (s) => !s.value("solar radiation"));

// The layout.

export const bunched = when("the cables are bunched", (s) => s.bunched);
export const inLayout = when("the layout places the cables, along the whole route", (s) => !!s.cablesInLayout);
export const layoutListsAll = when("the layout lists every cable", (s) => {
  const runs = (s.value("cables per phase") as number | undefined) ?? 1;
  return s.cablesInLayout !== undefined && s.cablesInLayout !== 3 * runs;
});
export const notFlat = when("formation is not flat", (s) => s.formation !== "flat");
export const oneCable = when("one cable is rated alone", (s) => !s.multicore && s.formation === "single");
export const oneTier = when("there is only one tier or tray", (s) => s.tiers === 1);
export const placedByX = when("x places each circuit", (s) => s.placedByX);

const isStacked: Test = (s) => !s.cablesInLayout && ((s.value("tiers") as number | undefined) ?? 1) > 1;

const PLACED = { x: "x places each circuit", tunnel: "the rows of a tunnel are taken to lie clear of each other" };

export const oneCircuit: Condition = (s) =>
  s.sideBySide === 1 && {
    words: s.placedBy ? PLACED[s.placedBy] : `there is only one circuit${isStacked(s) ? " in each tier" : ""}`,
  };

export const oneCircuitSolved: Condition = (s) =>
  (s.factored || (s.columns === 1 && !isStacked(s))) && {
    words: s.columns > 1 ? "a factor stands for the other circuits" : "there is only one circuit",
  };

/** Between lone cables or ducts, `spacing` stands for the circuit spacing. */
export const nothingToSpace: Condition = (s) => {
  if (s.formation !== "single" && s.cablesPerDuct === 1) return false;
  if (s.bunched || s.columns > 1) return bunched(s) || given("circuit spacing")(s);
  return { words: s.cablesPerDuct > 1 ? "the cables share one duct" : "one cable is rated; give circuits for several" };
};

/** A bunch tells only "clipped" from the other mountings, and a tray only "vertical". */
export const mountedOtherwise: Condition = (s) => {
  const mounting = s.value("mounting");
  if (mounting === undefined) return false;
  if (s.bunched) return mounting !== "clipped" && bunched(s);
  if (s.onTray) return (s.value("installation") === "solid tray" || mounting !== "vertical") && onTray(s);
  return mounting === "vertical" && isStacked(s) && given("tiers")(s);
};

// The losses.

/** No current is computed in the sheaths of single cores. */
export const unbonded: readonly Condition[] = [
  dc,
  multicore,
  given("lambda1", (s) => s.sheathLoss === "none"),
  when("the cable has no metal to bond", (s) => s.sheathLoss === "none"),
];

export const otherBonding = (bonding: string): Condition => byValue("bonding", (s) => s.value("bonding") !== bonding);
export const singlePoint = byValue("bonding", (s) => s.value("bonding") === "single point");
export const noCirculation = byValue("bonding", (s) => s.sheathLoss === "eddy only");
export const steelWires = when(
  "steel wires have a loss formula of their own (2.4.2.1)",
  (s) => s.sheathLoss === "steel wire",
);
export const noEddyLoss = when("no eddy loss is counted", (s) => s.eddyLoss === "none");
export const notInRow = when("the cables are not in a row", (s) => s.eddyLoss !== "in a row");
export const noPipeLoss = when("no loss in a steel pipe is computed", (s) => !s.pipeLoss);

// The duty.

export const ownCurrent = notAsked("load", "this function has its own current");
export const steady = notAsked("transient", "this result is for a steady load");
export const faultUnchecked = notAsked("fault", "this function does not check a fault");
export const noFault = when(
  "no fault current is given",
  (s) => !s.asks("withstand") && !isGiven(s, "fault current") && !isGiven(s, "earth fault current"),
);

/** A load factor takes the diffusivity, except by German practice. */
export const noDailyLoad: Condition = (s) =>
  (((s.value("load factor") as number | undefined) ?? 1) === 1 || !s.hasSoil || s.value("conditions") === "VDE") &&
  steady(s);

/** IEC_CYCLIC_M is the one response in time that neither starts from a preload nor ends at a limit. */
export const noCycle = when(
  "no cyclic rating is asked for",
  (s) => !s.asks("cyclic") && (s.asks("preload") || s.asks("emergency limit") || !s.asks("transient")),
);
export const cycleInAir = when("in air M is 1", (s) => s.surroundings === "air");
export const beyondEquation = when(
  "equation 4-23 does not cover this cable",
  (s) => s.has("armour") || s.has("pipe") || s.has("fillers"),
);

/** Whether the call works this figure out: as a result, or to check its limit. */
const worksOut = (s: Situation, name: "voltage drop" | "sheath voltage"): boolean =>
  s.asks(name) || (s.asks("limits") && isGiven(s, `max ${name}`));

export const directCurrent = when("system is dc", (s) => s.dc);
export const noKilowatts = when(
  "no load is given in kW",
  (s) => !isGiven(s, "active power") && !s.asks("active power"),
  "harmless",
);
export const noKilowattsOrDrop: Condition = (s) => !worksOut(s, "voltage drop") && noKilowatts(s);
export const noPower = when(
  "no load is given as a power",
  (s) =>
    !isGiven(s, "active power") && !isGiven(s, "apparent power") && !s.asks("power") && !worksOut(s, "voltage drop"),
  "harmless",
);

/** On a tray or by a reference method, one phase lays two single cores where no formation is given. */
export const noPowerOrPair: Condition = (s) =>
  !(s.value("phases") === 1 && !s.dc && s.value("formation") === "two" && s.isSupplied("formation")) && noPower(s);

// The route.

export const limitsUnchecked = notAsked("limits", "this function does not check a route's limits");
export const noRouteFigure = when(
  'only results such as "voltage drop" and their limits take it',
  (s) => !s.asks("length") && !worksOut(s, "voltage drop") && !worksOut(s, "sheath voltage"),
);
export const sheathEarthed = when(
  "no sheath stands above earth",
  (s) => s.dc || s.value("bonding") === "both ends" || !(s.has("screen") || s.has("sheath") || s.has("armour")),
);
export const noSheathVoltage = when("no sheath voltage is asked for", (s) => !worksOut(s, "sheath voltage"));
export const noZeroSequence = when(
  "no zero sequence impedance is worked out",
  (s) => !s.asks("zero sequence") || s.singlePhase,
);
