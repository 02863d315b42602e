/** Columns that are inputs only beside others: a route's section, a place in a trench, a stated rating, a load factor. */
import { METRIC_SIZES } from "../../designation/products/iec60228";
import { note } from "../../findings";
import { type Cell, show } from "../cell";
import type { Labels } from "../labels";
import { named, type Source, unread } from "./column";
import { Meanings } from "./meaning";
import { isSchedule } from "./released";
import { BY_HAND, type Elsewhere } from "./rivals";
import { TRENCH_KINDS } from "./vocabulary";
import { type Claim, claimOf } from "./wide";

const meaningsOf = ({ parts }: Source, labels: Labels): ReturnType<Meanings["find"]> =>
  Meanings.of(labels).find(parts.at(-1) ?? "");

/** Of the columns that are not inputs, the one that names the circuits. */
export function namesAmong(sources: Source[], labels: Labels): Source | undefined {
  const rankOf = (source: Source): number => {
    const meanings = [...Meanings.of(labels).find(source.heading), ...meaningsOf(source, labels)];
    const rank = meanings.find(({ label }) => label === "circuit name")?.rank;
    const isOther = meanings.some(({ label }) => label === "name");
    return source.contents.isBlank ? Infinity : (rank ?? (source === sources[0] && !isOther ? 1e6 : Infinity));
  };
  const ranks = sources.map(rankOf);
  const best = Math.min(...ranks);
  return best < Infinity ? sources[ranks.indexOf(best)] : undefined;
}

function drop(claim: Claim, decided: ReturnType<typeof unread>): void {
  Object.assign(claim, { field: undefined, doubt: undefined, settled: true }, decided);
}

const isSize = (cell: Cell): boolean => /^\s*#?\d/.test(`${cell as string}`);

/** "Section" is mostly the conductor's. It is a route's where names repeat and the size stands elsewhere. */
export function settleSections(claims: Claim[], labels: Labels, elsewhere: Elsewhere): void {
  for (const claim of claims) {
    if (claim.label !== "section" || claim.rank === BY_HAND) continue;
    const { source } = claim;
    if (!meaningsOf(source, labels).some(({ label }) => label === "area")) continue;
    const others = claims.filter((other) => other !== claim);
    const inColumn = others.some(
      ({ label, role, source: { contents } }) =>
        label === "area" || role === "size" || ((role === "name" || label === "designation") && contents.state("area")),
    );
    const { contents } = source;
    const holdsSizes =
      contents.hasUnitsOf(labels.specs.area) || contents.share((cell) => METRIC_SIZES.includes(Number(cell))) === 1;
    const isSized = inColumn || ((elsewhere("area") || elsewhere("designation")) && !holdsSizes);
    const free = others.filter(({ field, role }) => !field && !role).map((other) => other.source);
    const isRoute = contents.share(isSize) < 0.5 || namesAmong(free, labels)?.contents.repeats;
    // Sizes that repeat those of the cables' names are still sizes.
    const isEcho = holdsSizes && others.some(({ role, source: other }) => role && contents.isWithin(other.contents));
    if (!isSized || !isRoute || isEcho || contents.holdsCoresAndSize)
      claims[claims.indexOf(claim)] = claimOf(source, labels, "section");
  }
}

/** In a list of loads, "Load factor" is the share of a motor's power that is used. Taken as a daily one, it would raise the rating. */
export function settleLoadFactor(claims: Claim[]): void {
  const claim = claims.find(({ label, rank }) => label === "load factor" && rank !== BY_HAND);
  if (!claim || /daily|belastungsgrad/i.test(claim.heading)) return;
  if (claims.some(({ label }) => /^((active|apparent) power|efficiency)$/.test(label ?? "")))
    drop(claim, named(claim.source, 'it may be a share of the power. For mean ÷ peak, head it "Daily load factor"'));
  else claim.doubt ??= note(`Column ${show(claim.heading)} is read as the daily load's mean ÷ its peak.`);
}

/** mm. An x beyond this is a map's easting. */
const WIDEST_TRENCH = 50_000;

/** `isLookup`: the table is joined to a schedule, whose columns are not in sight. */
export function settlePlaces(claims: Claim[], labels: Labels, elsewhere: Elsewhere, isLookup: boolean): void {
  const reading = (label: string): Claim[] => claims.filter((one) => one.label === label && one.rank !== BY_HAND);
  const has = (label: string): boolean => claims.some((one) => one.label === label) || (!isLookup && elsewhere(label));
  for (const claim of reading("trench")) {
    const { contents } = claim.source;
    if (contents.share((cell) => typeof cell === "boolean" || TRENCH_KINDS.test(`${cell as string}`)) <= 0.5) continue;
    const reason = `${show(contents.sample[0])} is a kind of trench, not the name of one, so each row is rated alone`;
    drop(claim, named(claim.source, reason));
  }
  if (isSchedule(labels.specs)) {
    for (const claim of [...reading("x"), ...reading("angle")]) {
      const isMap = claim.source.contents.bareNumbers().some((x) => Math.abs(x) > WIDEST_TRENCH);
      const reason = isMap
        ? "it is no place across a trench"
        : "it needs a Trench column, to say which rows lie together";
      if (isMap || !has("trench")) drop(claim, (isMap && !has("trench") ? unread : named)(claim.source, reason));
    }
  }
  for (const claim of has("angle") ? [] : reading("z")) drop(claim, unread(claim.source, "there is no angle column"));
  // A catalogue's ratings are for its own conditions, and claim nothing of the site.
  const stated = reading("stated rating").sort(
    (a, b) => +a.source.contents.isBlank - +b.source.contents.isBlank || a.rank - b.rank,
  );
  for (const claim of stated) {
    if (isLookup && claim.rank > 0) drop(claim, unread(claim.source, "it is a table's rating"));
    else if (claim.tabulated && (claim !== stated[0] || has("rating factor")))
      drop(claim, unread(claim.source, "it is the rating before derating"));
    else if (claim !== stated[0] && claim.rank > 0) {
      const doubt = note(`The stated rating is that of column ${show(stated[0].heading)}.`);
      drop(claim, unread(claim.source, `${show(stated[0].heading)} gives the stated rating`, { doubt }));
    }
  }
  for (const claim of has("stated rating") ? [] : reading("tolerance"))
    drop(claim, unread(claim.source, "there is no stated rating"));
}
