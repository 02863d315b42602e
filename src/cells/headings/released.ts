/** What the narrow reading takes from a heading. A saved schedule may use any other word for a column of its own. */
import type { Specs } from "../../inputs/spec";
import { wordKey } from "../spelling";

/** The spellings of version 1.0, as keys. Never add to them. */
const RELEASED = new Set(
  `absorption absorptioncoefficient acresistance ambient ambienttemp ambienttemperature area armor armorlay
  armorthickness armortype armorwirediameter armorwires armour armourbeddingresistivity
  armourbeddingthermalresistivity armourbeddingthickness armourlay armourlaylength armourlossfactor armourtapelay
  armourthickness armourtype armourwirediameter armourwires arrangement axialspacing backfilldepth backfillheight
  backfillresistivity backfillthermalresistivity backfillwidth bankdepth bankheight bankresistivity bankwidth bedding
  beddingmaterial beddingresistivity beddingthermalresistivity beddingthickness beltresistivity beltthermalresistivity
  beltthickness bonding bondingmethod bondingtype burialdepth cablespacing cablesperduct circuits circuitseparation
  circuitspacing clearingtime commonsheath concreteresistivity conductor conductorarea conductorconstruction
  conductorcrosssection conductorcsa conductordia conductordiameter conductorinnerdiameter conductormaterial
  conductormetal conductorminordiameter conductorresistance conductorscreenresistivity
  conductorscreenthermalresistivity conductorscreenthickness conductorshape conductorshieldresistivity
  conductorshieldthermalresistivity conductorshieldthickness conductorsize conductortaperesistivity
  conductortapethermalresistivity conductortapethickness conductortype configuration construction contact corejacket
  corejacketresistivity corejacketthermalresistivity corejacketthickness corelay corelaylength cores
  corescreenresistivity corescreenthermalresistivity corescreenthickness crestdiameter criticalsoiltemperature
  criticaltemperature crosssection crosssectionalarea csa current dc dcresistance depth depthofburial depthoflaying
  designcurrent di diameterofconductor diameteroverarmourbedding diameteroverbedding diameteroverbelt
  diameteroverconductor diameteroverconductorscreen diameteroverconductorshield diameteroverconductortape
  diameterovercorejacket diameterovercores diameterovercorescreen diameteroverinnersemicon diameteroverinnersheath
  diameteroverinsulation diameteroverinsulationscreen diameteroverinsulationshield diameteroverjacket
  diameteroverlaidupcores diameteroveroutersemicon diameteroveroutersheath diameteroveroversheath
  diameteroverscreenbedding diameteroverseparator diameteroverserving diameteroverskin diaoverarmourbedding
  diaoverbedding diaoverbelt diaoverconductorscreen diaoverconductorshield diaoverconductortape diaovercorejacket
  diaovercorescreen diaoverinnersemicon diaoverinnersheath diaoverinsulation diaoverinsulationscreen
  diaoverinsulationshield diaoverjacket diaoveroutersemicon diaoveroutersheath diaoveroversheath diaoverscreenbedding
  diaoverseparator diaoverserving diaoverskin dielectric dielectricconstant dielectricloss diffusivity
  dissipationfactor dit doc drying dryingout dryresistivity drysoilresistivity duct ductbore ductfilling ductid
  ductinnerdiameter ductinsidediameter ductmaterial ductod ductouterdiameter ductoutsidediameter ductresistivity
  ductspacing ductthermalresistivity ducttype ductu ductv ducty earthfaultcurrent eddymethod edition emergencyduration
  emergencyhours emergencytemp emergencytemperature emergencytime energised energized epsilon f faultcurrent
  faultduration faulttemperature faulttime fillerresistivity foil foilthickness formation freq frequency
  groundresistivity groundtemperature groundthermalresistivity initialcurrent initialload innersemiconresistivity
  innersemiconthermalresistivity innersemiconthickness innersheathresistivity innersheaththermalresistivity
  innersheaththickness installation installationdepth installationmethod installationtype insulation
  insulationmaterial insulationresistivity insulationscreenresistivity insulationscreenthermalresistivity
  insulationscreenthickness insulationshieldresistivity insulationshieldthermalresistivity insulationshieldthickness
  insulationthermalresistivity insulationthickness insulationtype irradiance isc jacket jacketresistivity
  jacketthermalresistivity jacketthickness kp ks l laidupdiameter lambda1 lambda2 laying layingdepth layingmethod
  linevoltage llf load loadcurrent lossfactor lossloadfactor losstangent material maxconductortemperature
  maximumconductortemperature maximumtemperature maxoperatingtemperature maxtemp maxtemperature metallicscreen
  metallicsheath minorsectionp minorsectionq mounting mu nominalvoltage noofcircuits noofcores numberofarmourwires
  numberofcircuits numberofcores numberofscreenwires outersemiconresistivity outersemiconthermalresistivity
  outersemiconthickness outersheath outersheathresistivity outersheaththermalresistivity outersheaththickness outputs
  oversheath oversheathmaterial oversheathresistivity oversheaththermalresistivity oversheaththickness p peakhour
  peripheralfraction permittivity phaseorder phasesequence phasespacing pipeconfiguration pipefilling
  pipeinnerdiameter pipeouterdiameter preload preloadcurrent q qc r r0 r20 rac ratedvoltage relativepermittivity
  rhosoil rotation rules s screen screenarea screenbeddingresistivity screenbeddingthermalresistivity
  screenbeddingthickness screenbonding screencrosssection screencsa screenfaultcurrent screenfaulttemperature
  screenlay screenlaylength screenmaterial screenmetal screensize screentapethickness screenthickness
  screenwirediameter screenwires secondspacing sectionlengths sectionspacings segments separatorresistivity
  separatorthermalresistivity separatorthickness serving servingresistivity servingthermalresistivity servingthickness
  sheath sheathbonding sheathlossfactor sheathmaterial sheathmetal sheaththickness shortcircuitcurrent
  shortcircuitduration size skinresistivity skinthermalresistivity skinthickness soildensity soildiffusivity
  soildrying soilmoisture soilresistivity soilrho soiltemperature soilthermaldiffusivity soilthermalresistivity soiltr
  solar solarabsorption solarintensity solarradiation spacing spacingallowance stranding system systemvoltage t1 t2 t3
  t4 tamb tand tandelta thermalresistivityofsoil thetaa thetamax thickness timeunit tmax transposed transposition
  troughdiameter troughperimeter ts u u0 un voltage voltagelevel voltagetoearth wd`.split(/\s+/),
);

/** Later labels that could be nobody's own column. */
const DISTINCTIVE = new Set(
  ["duct capacity", "thermal method", "surface transfer", "cyclic method", "stated rating"].map(wordKey),
);

export const isSchedule = (specs: Specs): boolean => "trench" in specs;

/** Whether the narrow reading takes this spelling of one of `specs`. */
export function isNarrow(key: string, specs: Specs): boolean {
  // In version 1.0 only IEC_GROUP had a position, and only IEC_SCHEDULE outputs.
  if (key === "x" || key === "offset") return !isSchedule(specs);
  if (key === "outputs") return isSchedule(specs);
  return RELEASED.has(key) || DISTINCTIVE.has(key);
}

const NEEDED = ["voltage", "conductor", "area", "insulation"];

/** Whether these inputs hold all that a cable needs without a designation. */
export function describesCable(has: (label: string) => boolean): boolean {
  return NEEDED.every(has) && (has("insulation thickness") || has("diameter over insulation"));
}

/** A call that lacked any of these was an error in version 1.0, so no saved number rests on how it is read. */
export function describesCircuit(has: (label: string) => boolean): boolean {
  return describesCable(has) && has("installation") && has("ambient");
}
