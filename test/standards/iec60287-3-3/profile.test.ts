import fc from "fast-check";
import { crossingRise } from "../../../src/standards/iec60287-3-3/crossing";
import { hottestPoint } from "../../../src/standards/iec60287-3-3/hottest-point";
import { Profile } from "../../../src/standards/iec60287-3-3/profile";
import { expectNear } from "../../support/call";
import { forAll } from "../../support/circuits";

const cables = fc.record({
  depth: fc.constantFrom(1, 2.5),
  rho: fc.constantFrom(0.7, 2.5),
  gamma: fc.constantFrom(0.05, 0.5, 2, 15),
});

/** Some share a place, and some carry nothing. `pitch` is m. */
const crossingsAt = (pitch) =>
  fc.array(
    fc.record({
      W: fc.nat(100),
      depth: fc.constantFrom(0.3, 0.8, 0.97, 1.05, 1.4, 2.2, 6),
      z: fc.integer({ min: -40, max: 40 }).map((n) => n * pitch),
      sine: fc.constantFrom(1, 1, 0.7, 0.2, 0.001),
    }),
    { minLength: 7, maxLength: 40 },
  );

const placesOf = (sources) => [...new Set(sources.map(({ z }) => z))].sort((a, b) => a - b);

test.each([0.001, 0.3, 5, 2000])("the profile is the plain sum, with crossings at multiples of %d m", (pitch) => {
  forAll(fc.tuple(cables, crossingsAt(pitch)), 25, ([cable, sources]) => {
    const places = placesOf(sources);
    const profile = new Profile(cable, sources, places);
    const tolerance = 1e-5 * Math.max(...places.map((z) => crossingRise(cable, sources, z)));
    places.forEach((z, i) => {
      expectNear(profile.rises[2 * i], crossingRise(cable, sources, z), tolerance);
      expectNear(profile.riseAt(z), crossingRise(cable, sources, z), tolerance);
      if (i === 0) return;
      const [halfway, near] = [0.5, 0.03].map((part) => z - part * (z - places[i - 1]));
      expectNear(profile.rises[2 * i - 1], crossingRise(cable, sources, halfway), tolerance);
      expectNear(profile.riseAt(near), crossingRise(cable, sources, near), tolerance);
    });
  });
});

test("among many crossings, a scan of the plain sum finds no point hotter than the hottest", () => {
  forAll(fc.tuple(cables, crossingsAt(0.1)), 25, ([cable, sources]) => {
    const found = crossingRise(cable, sources, hottestPoint(cable, sources));
    const scan = Array.from({ length: 801 }, (_, i) => crossingRise(cable, sources, i / 100 - 4));
    expect(Math.max(...scan)).toBeLessThan(found * (1 + 1e-5));
  });
});
