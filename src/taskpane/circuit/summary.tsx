import type { VNode } from "preact";
import { amperes, counted } from "../components/typed";
import { usePane } from "../shell/context";
import type { Rated } from "./rated";
import { countWarnings } from "../../sentences";

interface Props {
  /** Undefined while the inputs cannot be rated: an old rating is never shown. */
  rated: Rated | undefined;
  /** Why not, in a few words. */
  problem: string;
}

/** Scrolls to, and focuses, the first field at fault or else the first message. */
function reveal({ currentTarget }: Event): void {
  const tab = (currentTarget as HTMLElement).closest(".circuit") as HTMLElement;
  const target = tab.querySelector<HTMLElement>('[aria-invalid="true"]') ?? tab.querySelector<HTMLElement>(".findings");
  target?.scrollIntoView({ block: "center" });
  target?.focus();
}

/** The rating, which stays in view at the top while the form scrolls. */
export function Summary({ rated, problem }: Props): VNode {
  const { insert } = usePane();
  const insertAs = (kind: "circuitInsertion" | "scheduleInsertion"): void =>
    rated && insert(import("./blocks").then((blocks) => blocks[kind](rated.input)));
  const overloaded = rated?.overloaded === true;
  const count = countWarnings(rated?.findings ?? []);
  return (
    <div class="summary">
      <div class={`card ${overloaded ? "overloaded" : count > 0 ? "warned" : rated ? "" : "plain"}`}>
        <div role="status" aria-label="Rating">
          <p>
            <span class={rated ? "figure" : "figure none"}>{rated ? amperes(rated.rating) : "No rating"}</span>{" "}
            {rated && count === 0 && <span class="muted">rating</span>}{" "}
            {count > 0 && (
              <button type="button" class={overloaded ? "badge overloaded" : "badge"} onClick={reveal}>
                {overloaded ? "Overloaded" : counted(count, "warning")}
              </button>
            )}
          </p>
          {rated ? (
            <p class="muted loading-text">{rated.loading ?? `Continuous, to ${rated.solution.circuit.limit} °C`}</p>
          ) : (
            <button type="button" class="link" onClick={reveal}>
              {problem}
            </button>
          )}
        </div>
        <div class="inserts">
          <button
            type="button"
            class="primary"
            title="Write these inputs at the selected cell, with live formulas"
            disabled={!rated}
            onClick={() => insertAs("circuitInsertion")}
          >
            Insert
          </button>
          <button
            type="button"
            class="link"
            title="Write a schedule of circuits like this one at the selected cell"
            disabled={!rated}
            onClick={() => insertAs("scheduleInsertion")}
          >
            <span class="visually-hidden">Insert </span>as a schedule
          </button>
        </div>
      </div>
    </div>
  );
}
