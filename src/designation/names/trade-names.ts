/** Types that are known by a name, and not letter by letter. What each stands for is recalled. */
import type { NamingSystem } from "../description";
import { type CodeFacts, PLAIN, rule, typeCode, WIRE } from "./reading";

const SHEATHED_PVC: CodeFacts = { ...PLAIN, metal: "copper", insulation: "PVC", oversheath: "PVC" };
const PVC_CORD: CodeFacts = { ...SHEATHED_PVC, stranding: "flexible", cord: "ordinary PVC" };
const RUBBER: CodeFacts = {
  ...PLAIN,
  metal: "copper",
  stranding: "flexible",
  oversheath: "rubber",
  cord: "heavy rubber",
};
const PVC_WIRE: CodeFacts = { ...WIRE, metal: "copper", insulation: "PVC" };
const SCREENED: CodeFacts = { insulation: "XLPE", voltageRange: "medium", screen: "copper wires", armour: "none" };

/** The short names count only before a size. */
const SIZE = /(?=[ -]{0,2}\d\d? ?[CGX])/.source;

// prettier-ignore
const TYPES: readonly [NamingSystem, string, CodeFacts][] = [
  ["british", "(FP ?[46]00S?)", { metal: "copper", insulation: "XLPE", voltageRange: "low", armour: "steel wires", oversheath: "LSZH" }],
  ["british", `(SY)${SIZE}`, { ...SHEATHED_PVC, stranding: "flexible", armour: "steel braid" }],
  ["british", `(CY)${SIZE}`, { ...SHEATHED_PVC, stranding: "flexible", screen: "braid", commonScreen: true }],
  ["german", "(\\(?N\\)?SSHOE?U)(?:-[JO])?", { ...RUBBER, insulation: "EPR" }],
  ["german", "(NSGAFOE?U)", { ...RUBBER, insulation: "EPR", cord: undefined, singleOnly: true, usual: { voltage: { u0: 1.8, u: 3 } } }],
  ["german", "(?:E-)?(A2XHCJ?2Y)", { ...SCREENED, metal: "aluminium", oversheath: "PE" }],
  ["german", "(XKDT)(?:-YT?)?", { ...SCREENED, usual: { metal: "copper" }, oversheath: "PE" }],
  ["german", "(GKN)", { ...PLAIN, usual: { metal: "copper" }, insulation: "EPR", screen: "concentric", oversheath: "PE" }],
  ["finnish", "(MMJ)", SHEATHED_PVC],
  ["loose", "(NOIK(?:LX|X)?)(?!-AL)", { ...SHEATHED_PVC, insulation: "XLPE", temperature: 70, oversheath: "LSZH", metalOpen: true }],
  ["loose", "(NOIK(?:LX|X)?-AL)(?:-[MS])?", { ...PLAIN, metal: "aluminium", insulation: "XLPE", temperature: 70, oversheath: "LSZH" }],
  ["loose", "([BR]FOU)", { metal: "copper", insulation: "EPR", armour: "none", screen: "braid", oversheath: "LSZH" }],
  ["dutch", "(EXAVB)", { ...PLAIN, metal: "copper", insulation: "XLPE", armour: "steel tape", oversheath: "PVC" }],
  ["russian", `(NUM)(?:-[JO])?${SIZE}`, SHEATHED_PVC],
  ["russian", `(PVS)${SIZE}`, PVC_CORD],
  ["russian", "(PUGV|PV-?3(?= \\d))(?:NG)?", { ...PVC_WIRE, stranding: "flexible" }],
  ["russian", "(PUV|PV-?1(?= \\d))(?:NG)?", PVC_WIRE],
  ["chinese", "(?:ZR-?)?(RVV)", PVC_CORD],
  ["chinese", `(YCW?)${SIZE}`, { ...RUBBER, insulation: "rubber" }],
  ["east asian", "(?:60227 ?)?(IEC ?01)", PVC_WIRE],
];

const RULES = TYPES.map(([system, pattern, facts]) => typeCode(system, new RegExp(pattern), () => facts));

/** One pattern stands for all the rules, as most words are none of these names. */
export const TRADE_NAMES = [
  rule(RULES.map(({ pattern }) => pattern.source).join("|"), (match, reading) => {
    // Each pattern has one group, its code.
    const at = match.findIndex((code, group) => group > 0 && code !== undefined);
    return RULES[at - 1].read([match[0], match[at]], reading);
  }),
];
