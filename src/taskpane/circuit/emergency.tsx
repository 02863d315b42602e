import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Warn } from "../../findings";
import { Chart, type Point } from "../components/chart";
import { GridTable } from "../components/grid-table";
import { amperes } from "../components/typed";
import { usePane } from "../shell/context";
import { emergencyCurve } from "./curves";
import { emergencyInsertion } from "./duty-blocks";
import { type FormProps, InputField } from "./input-groups";
import type { Rated } from "./rated";
import { Worked } from "./worked";

const DURATION = { title: "Duration (h)", ticks: [0.25, 1, 6, 24, 100], log: true };

const markedIn = (points: Point[]): Point[] => points.filter(([hours]) => DURATION.ticks.includes(hours));

function Curve({ points, rating }: { points: Point[]; rating: number }): VNode {
  const marked = markedIn(points);
  const level = DURATION.ticks.map((hours): Point => [hours, rating]);
  return (
    <>
      <Chart
        label="Emergency rating against duration; the table below gives its values"
        x={DURATION}
        yTitle="Current (A)"
        series={[
          { name: "Emergency", points },
          { name: "Continuous", points: level, dashed: true },
        ]}
      />
      {marked.length > 0 && (
        <GridTable
          label="Emergency ratings"
          headed
          format={amperes}
          rows={[marked.map(([hours]) => `${hours} h`), marked.map(([, current]) => current)]}
        />
      )}
    </>
  );
}

export default function Emergency({ rated, form }: { rated: Rated | undefined; form: FormProps }): VNode {
  const { insert } = usePane();
  const preload = form.whole.preload ?? form.whole.load;
  const work = useMemo(
    () => rated && (preload === undefined ? undefined : (warn: Warn) => emergencyCurve(rated, preload, warn)),
    [rated],
  );
  return (
    <>
      <InputField label="preload" {...form} />
      <InputField label="emergency temperature" {...form} />
      {preload === undefined ? (
        <p class="muted">Give the steady current before the emergency as the preload.</p>
      ) : (
        <>
          <p class="muted">
            After a steady {amperes(preload)}
            {form.input.preload === undefined && ", the load"}.
          </p>
          <Worked work={work} known={rated?.findings ?? []}>
            {(points) => (
              <>
                <Curve points={points} rating={rated?.rating ?? points[0][1]} />
                <button
                  type="button"
                  class="start"
                  onClick={() =>
                    rated &&
                    insert(
                      emergencyInsertion(
                        rated.input,
                        preload,
                        markedIn(points).map(([hours]) => hours),
                      ),
                    )
                  }
                >
                  Insert the emergency ratings
                </button>
              </>
            )}
          </Worked>
        </>
      )}
    </>
  );
}
