import type { Work } from "../../numerics/work";
import type { Context } from "../runtime/declaration";
import { type Asked, assess } from "../../study/assess/assess";
import type { Solution } from "../../cross-section/solver/solution";
import { Study } from "../../study/rating/study";
/** Finding all that there is to say costs more than the rating, so it is done only for someone who will see it. */
export function* report(subject: Study | Solution, asked: Asked, { checking, warn }: Context): Work<void> {
  if (checking) (yield* assess(subject, asked)).findings.forEach(warn);
}
