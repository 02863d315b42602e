/** What every layout of parallel cables must satisfy. Messages name the rows of the user's range. */
import { MOST_CABLES } from "../../cross-section/placing/placement";
import { figure, refuse } from "../../findings";

/** Cables that touch may overlap by this share of their spacing, as coordinates are rounded. */
const ROUNDING = 0.01;

/** "row 2", "rows 2, 3 and 4"; a long list is cut short. */
export function rowList(rows: readonly { row: number }[]): string {
  const numbers = rows.map(({ row }) => row);
  if (numbers.length === 1) return `row ${numbers[0]}`;
  const last = numbers.length > 6 ? `${numbers.length - 5} more` : numbers.at(-1);
  return `rows ${numbers.slice(0, Math.min(5, numbers.length - 1)).join(", ")} and ${last}`;
}

export function checkCount(rows: readonly { row: number }[]): void {
  if (rows.length <= MOST_CABLES) return;
  refuse("layout", `has ${rows.length} cables; the limit is ${MOST_CABLES}, passed at row ${rows[MOST_CABLES].row}`);
}

/** Positions and diameters in mm. */
export function checkOverlap(cables: readonly { row: number; x: number; y: number; diameter: number }[]): void {
  cables.forEach((cable, index) => {
    for (let k = 0; k < index; k++) {
      const other = cables[k];
      const apart = Math.sqrt((cable.x - other.x) ** 2 + (cable.y - other.y) ** 2);
      const least = (cable.diameter + other.diameter) / 2;
      if (apart >= least * (1 - ROUNDING)) continue;
      refuse(
        "layout",
        `${rowList([other, cable])} overlap: their axes are ${figure(apart)} mm apart and need ${figure(least)} mm`,
      );
    }
  });
}
