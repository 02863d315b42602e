/** A spacing that depends on the size of what is laid: "1 D clear", "2 D" between axes, or "70 mm clear". */

export interface Gap {
  size: number;
  /** D is the diameter of one cable, or of its duct. */
  unit: "D" | "mm";
  /** Between surfaces, not axes. */
  clear: boolean;
}

/** Inputs hold a gap as this text, which can be shown and read again. */
export const gapText = ({ size, unit, clear }: Gap): string => `${size} ${unit}${clear ? " clear" : ""}`;

export function gapOf(text: string): Gap {
  const [size, unit, clear] = text.split(" ");
  return { size: Number(size), unit: unit === "D" ? "D" : "mm", clear: clear !== undefined };
}

/** The distance (mm) between the centres of two things `width` mm wide, made of cables or ducts of `diameter`. */
export function centreDistance(given: number | string, width: number, diameter: number): number {
  if (typeof given === "number") return given;
  const { size, unit, clear } = gapOf(given);
  return (clear ? width : 0) + size * (unit === "D" ? diameter : 1);
}
