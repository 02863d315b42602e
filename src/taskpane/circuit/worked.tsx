import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Finding, isSame, type Warn } from "../../findings";
import type { Work } from "../../numerics/work";
import { pace } from "../../functions/runtime/pace";
import { Message, Findings } from "../components/message";

interface Props<T> {
  /** It is run again whenever it changes; undefined while its inputs are wanting. */
  work: ((warn: Warn) => Work<T>) | undefined;
  /** Those that are already on show. */
  known: readonly Finding[];
  children: (result: T) => VNode;
}

/** Typing is not held up by a chart: work starts after this pause. */
const SETTLE_MS = 150;

/** Shows what some slow work comes to. Meanwhile the last result keeps its room, unseen. */
export function Worked<T>({ work, known, children }: Props<T>): VNode {
  const [done, setDone] = useState<{ work: unknown; result: T | Error; findings: Finding[] }>();
  useEffect(() => {
    if (!work) return undefined;
    let stale = false;
    const findings: Finding[] = [];
    const show = (result: T | Error | undefined): void => {
      if (!stale && result !== undefined) setDone({ work, result, findings });
    };
    const begin = async (): Promise<T | undefined> =>
      pace(
        work((finding) => void findings.push(finding)),
        { cancelled: () => stale },
      );
    const timer = setTimeout(() => void begin().then(show, show), SETTLE_MS);
    return () => {
      stale = true;
      clearTimeout(timer);
    };
  }, [work]);

  const current = done !== undefined && done.work === work;
  return (
    <div class="worked">
      {!current && <p class="muted">{work ? "Calculating…" : "There is no result until the inputs are mended."}</p>}
      {done && (
        <div class="stack tight" style={{ visibility: current ? "visible" : "hidden" }}>
          {done.result instanceof Error ? (
            <Message kind="warning">{done.result.message}</Message>
          ) : (
            children(done.result)
          )}
          <Findings findings={done.findings.filter((finding) => !known.some((one) => isSame(one, finding)))} />
        </div>
      )}
    </div>
  );
}
