import { figure, InputError } from "../../findings";
const COLLISIONS = {
  ground: "overlap: two axes",
  air: "overlap: they",
  crossing: "meet where they cross: their depths",
};

/** Two circuits take the same room. Distances are mm. */
export function refuseCollision(
  [a, b]: readonly { name: string | undefined }[],
  where: keyof typeof COLLISIONS,
  { apart, least }: { apart: number; least: number },
): never {
  const reason = `${COLLISIONS[where]} are ${figure(apart)} mm apart and need ${figure(least)} mm`;
  throw new InputError("circuits", `The cables of ${a.name} and ${b.name} ${reason}.`);
}
