/** What every layout of parallel cables must satisfy. Messages name the rows of the user's range. */
import { MOST_CABLES } from "../../cross-section/placing/placement";
import { figure, refuse } from "../../findings";
import { refuseRows } from "../../inputs/table-rows";

/** Cables that touch may overlap by this share of their spacing, as coordinates are rounded. */
const ROUNDING = 0.01;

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
      refuseRows("layout", [other, cable], {
        after: ` overlap: their axes are ${figure(apart)} mm apart and need ${figure(least)} mm`,
      });
    }
  });
}
