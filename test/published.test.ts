import { COMPARED, VERIFIED } from "../src/documents/verification/published";
import { expectNear } from "./support/call";
import { ours } from "./support/published";

const bounds = Object.entries(COMPARED).map(
  ([subject, entries]) => [`Regression bounds: ${subject}`, entries] as const,
);

describe.each([...Object.entries(VERIFIED), ...bounds])("%s", (_, entries) => {
  test.each(entries.map((entry) => [entry.name, entry]))("%s", (__, entry) => {
    const [values, expected] = [ours(entry), [entry.expected].flat()];
    expect(values).toHaveLength(expected.length);
    expected.forEach((figure, at) =>
      expectNear(values[at], figure, entry.within * (entry.relative ? Math.abs(figure) : 1)),
    );
  });
});
