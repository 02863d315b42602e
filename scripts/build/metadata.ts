/** functions.json, from which Excel learns the functions' names and arguments. */
import { type Declaration, isOptional, type RangeSpec } from "../../src/functions/runtime/declaration";
import { describeSpec, helpPath } from "../../src/functions/runtime/reference";
import type { Spec, WordSpec } from "../../src/inputs/spec";

const DESCRIPTION_LIMIT = 254;

/** Every argument comes as a range of anything, so that we, not Excel, say what is wrong with it. */
const ANY_RANGE = { type: "any", dimensionality: "matrix" };

/** As many whole sentences as fit; the first is cut short if need be. */
function fit(first: string, ...others: string[]): string {
  const start = first.length > DESCRIPTION_LIMIT ? `${first.slice(0, DESCRIPTION_LIMIT - 1)}…` : first;
  return others.reduce((text, next) => {
    const longer = `${text} ${next}`.trim();
    return longer.length > DESCRIPTION_LIMIT ? text : longer;
  }, start);
}

function tooltip(name: string, spec: Spec | RangeSpec): string {
  const { help, unit, accepts, default: standIn } = describeSpec(name, spec);
  return fit(
    // The unit leads, so that it survives any cut.
    unit ? `(${unit}) ${help}` : help,
    spec.kind === "word" ? `One of: ${accepts}.` : "",
    standIn && `If left out: ${standIn}.`,
  );
}

/** The lists that Excel offers for word arguments as a formula is typed, each once. Older hosts pass them over. */
class WordLists {
  private readonly ids = new Map<string, string>();
  readonly enums: object[] = [];

  idOf({ words }: WordSpec): string {
    const key = Object.keys(words).join("\n");
    if (!this.ids.has(key)) {
      const id = `IEC_WORDS_${this.ids.size + 1}`;
      this.ids.set(key, id);
      const values = Object.keys(words).map((name) => ({ name, stringValue: name, tooltip: name }));
      this.enums.push({ id, type: "string", values });
    }
    return this.ids.get(key) as string;
  }
}

function entry(declaration: Declaration, address: string, lists: WordLists | undefined): object {
  const { name, help, clause, parameters, rest } = declaration;
  const specs = Object.values(parameters);
  return {
    id: name,
    name,
    description: fit(help, clause && `${clause}.`),
    helpUrl: new URL(helpPath(declaration), address).href,
    parameters: [
      ...Object.entries(parameters).map(([key, spec], index) => ({
        name: key,
        description: tooltip(key, spec),
        ...ANY_RANGE,
        ...(lists && spec.kind === "word" && { customEnumId: lists.idOf(spec) }),
        // Excel allows no required argument after an optional one. If it is left out, we refuse it.
        ...(specs.slice(0, index + 1).some(isOptional) && { optional: true }),
      })),
      ...(rest
        ? [{ name: rest.name, description: fit(rest.help), ...ANY_RANGE, optional: true, repeating: true }]
        : []),
    ],
    result: ANY_RANGE,
    options: { cancelable: true },
  };
}

/** `address` is the add-in's root, ending in a slash. docs/pane.md says when to do without the lists of words. */
export function functionsMetadata(
  functions: readonly Declaration[],
  address: string,
  withLists = process.env.IEC_WORD_LISTS !== "off",
): object {
  const lists = withLists ? new WordLists() : undefined;
  const entries = functions.map((declaration) => entry(declaration, address, lists));
  // Without this flag one #N/A in a schedule would spoil every row.
  return { allowErrorForDataTypeAny: true, functions: entries, ...(lists && { enums: lists.enums }) };
}
