import type { VNode } from "preact";
import type { Portion } from "../../study/results/breakdown";
import type { Circuit } from "../../cross-section/circuit/build";
import { drawCable, drawInstallation } from "../../explain/drawing";
import { capitalised } from "../components/typed";

/** The markup is ours alone: it holds numbers and declared words, and no text of the user's. */
function Drawing({ svg, caption }: { svg: string; caption: string }): VNode {
  return (
    <figure>
      <div dangerouslySetInnerHTML={{ __html: svg }} />
      <figcaption class="muted">{caption}</figcaption>
    </figure>
  );
}

/** Only a trough's perimeter is known, so its outline is a sketch. */
const installationCaption = (kind: string): string =>
  kind === "trough" ? "Trough, sketched" : `${capitalised(kind)}, to scale`;

/** `stale` greys the last circuit that could be drawn, which stays so that the form does not jump under the cursor. */
export function Drawings({ circuit, stale }: { circuit: Circuit; stale: boolean }): VNode {
  return (
    <div class={stale ? "drawings stale" : "drawings"} aria-hidden={stale}>
      <Drawing svg={drawCable(circuit)} caption={`Ø ${circuit.cable.diameter.toFixed(1)} mm`} />
      <Drawing svg={drawInstallation(circuit)} caption={installationCaption(circuit.installation.kind)} />
    </div>
  );
}

export const total = (portions: Portion[]): number => portions.reduce((sum, { value }) => sum + value, 0);

interface BarsProps {
  portions: Portion[];
  unit: string;
  /** Each bar starts where the last one ended. */
  cascade?: boolean;
}

/** Parts of a whole, as a table with a bar in each row. */
export function Bars({ portions, unit, cascade = false }: BarsProps): VNode {
  const percent = (value: number): string => `${(100 * value) / total(portions)}%`;
  return (
    <table class={cascade ? "bars cascade" : "bars"}>
      <tbody>
        {portions.map(({ name, value }, index) => (
          <tr key={index}>
            <th scope="row">{capitalised(name)}</th>
            <td aria-hidden="true">
              <div
                style={{ width: percent(value), marginLeft: cascade ? percent(total(portions.slice(0, index))) : 0 }}
              />
            </td>
            <td class="number">
              {value < 0.005 ? "< 0.01" : value.toFixed(2)} {unit}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
