/** The sets of reference conditions, each with its other spellings. */
export const CONDITION_WORDS = {
  "IEC 60502-2": ["60502-2", "IEC 60502", "60502"],
  "IEC 60364": ["IEC 60364-5-52", "60364", "60364-5-52", "HD 60364", "HD 60364-5-52"],
  "BS 7671": ["7671", "BS 7671:2018"],
  NEC: ["NFPA 70", "National Electrical Code"],
  VDE: ["DIN VDE 0276", "VDE 0276", "DIN VDE 0276-1000", "DIN VDE", "HD 620", "HD 603"],
} as const;

export type ConditionsName = keyof typeof CONDITION_WORDS;
