/** What a heading with no unit says that its column holds. */

/** A "flow" is a word such as Export, which stands over powers more often than over currents. */
export type Quantity = "current" | "power" | "energy" | "flow";

/** In the languages of the code pages that are read. German joins its words, so only their ends count. */
// prettier-ignore
const NAMES: readonly [Quantity, RegExp][] = [
  ["current", /^(currents?|amperage|strom(stärke)?|.+strom|stroom|str[öø]m|courant|intensit[éàe]|intensidade?|corriente|corrente|prąd|proud|ток|струм|il[123]|i[abcrst123]|irms)$|电流|電流|전류/],
  ["power", /^((re)?active|apparent|real|total|[ad]c)?(power|pwr)$|leistung$|vermogen$|^((aktiv)?effekt|puissance|pot[eê]ncia|potenza|moc|výkon|teho|güç|мощность|потужність)$|功率|電力$|전력$/],
  ["energy", /^(energ(y|ie|ia|ía|i)|énergie|(электро)?энергия)$|energie$|电量|電力量|전력량/],
  ["flow", /^(demand|generation|production|consumption|usage|export|import|output|consumo|consommation|last(gang|profil))$|(verbrauch|erzeugung|einspeisung|bezug)$/],
];

/** After these, "power" and "energy" name a place or a thing, not what was measured. */
const THINGS =
  /^(cables?|lines?|feeders?|circuits?|stations?|plants?|house|transformers?|supply|boards?|panels?|networks?|grid|cent(re|er)|parks?|quality|loggers?|analy[sz]er|monitor|meter|storage|systems?)$/;

/** P, Pac, P_avg, S total and the like. P1 may be a pump, so a digit alone does not count. */
const SYMBOL = /^[pqs] ?(([ad]c|avg|mean|max|min|tot|total|sum|ges|out|net|l ?[123]) ?)*$/;

/** The last that is named counts: "Current power" is a power, and "Power cable current" a current. */
export function quantityOf(heading: string): Quantity | undefined {
  const text = heading.normalize("NFKC");
  const words =
    text
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
      .toLowerCase()
      .match(/\p{L}+\d*|\d+/gu) ?? [];
  if (SYMBOL.test(words.join(" "))) return "power";
  const named = words.flatMap((word, at) => {
    const [quantity] = NAMES.find(([, names]) => names.test(word)) ?? [];
    return quantity && (quantity === "current" || !THINGS.test(words[at + 1] ?? "")) ? quantity : [];
  });
  // The symbol of current is a capital, and "i" is a word in several languages.
  if (/(?<!\p{L})I(?!\p{L})/u.test(text) && !named.includes("power")) return "current";
  return named.filter((quantity) => quantity !== "flow").at(-1) ?? named[0];
}
