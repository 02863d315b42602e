/** The light cable alone as radial finite volumes, from its dimensions. It shares no code or formula with IEC 60853-2. */

const STEPS = 150;

/**
 * The rises (K) at each of `hours` after `current` starts. `gap` is a duct's and `air` the open air's, each the
 * resistance at a difference of temperature and at its mean rise. Without `air` the cable lies 800 mm deep in soil of 1 K·m/W.
 */
export function radialRises({ diameter, resistance, current, gap, air }, hours) {
  const [Q, T] = [[2.5e6 * 240e-6], []];
  const tube = ([inner, outer, rho, sigma], shells = 6) => {
    for (let k = 0; k < shells; k++) {
      const [a, b] = [k, k + 1].map((at) => (inner * (outer / inner) ** (at / shells)) / 2000);
      const half = (sigma * Math.PI * (b * b - a * a)) / 2;
      Q[T.length] += half;
      Q.push(half);
      T.push(() => (rho * Math.log(b / a)) / (2 * Math.PI));
    }
  };
  // The screens count as insulation.
  tube([18.2, 31.6, 3.5, 2.4e6], 12);
  const sheath = T.length;
  Q[sheath] += 3.45e6 * 25e-6;
  tube([diameter - 5, diameter, 3.5, 2.4e6]);
  const surface = T.length;
  if (gap) {
    T.push(gap);
    Q.push(0);
    tube([141, 160, 3.5, 2.4e6]);
  }
  if (air) T.push(air);
  else tube([gap ? 160 : diameter, 3200, 1, 2e6], 50);
  const rise = new Array(T.length + 1).fill(0);
  return hours.map((hour, at) => {
    const dt = (3600 * (hour - (hours[at - 1] ?? 0))) / STEPS;
    for (let step = 0; step < STEPS; step++) {
      const g = T.map((of, i) => 1 / of(rise[i] - rise[i + 1], (rise[i] + rise[i + 1]) / 2));
      const follows = [];
      g.forEach((out, i) => {
        const diagonal = Q[i] / dt + out + (i > 0 ? g[i - 1] * (1 - follows[i - 1]) : 0);
        const heat = i > 0 ? g[i - 1] * rise[i - 1] : current ** 2 * resistance(rise[0]);
        rise[i] = ((Q[i] / dt) * rise[i] + heat) / diagonal;
        follows[i] = out / diagonal;
      });
      for (let i = T.length - 2; i >= 0; i--) rise[i] += follows[i] * rise[i + 1];
    }
    return [rise[0], rise[sheath], rise[surface], ...(gap ? [(rise[surface] + rise[surface + 1]) / 2] : [])];
  });
}
