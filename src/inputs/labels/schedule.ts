/** The labels that a circuit has only as a row among others. */
import { number, text } from "../spec";

export const PLACE_LABELS = {
  x: number("mm", [-1e6, 1e6], "The middle of the circuit, across the trench.", {
    coordinate: true,
    aliases: ["offset"],
    headings: [{ phrases: "x position|x offset|horizontal position|horizontal offset|lateral offset|position trench" }],
  }),
  angle: number("°", [-180, 180], "The angle at which the circuit crosses the others.", {
    otherwise: "it runs beside them",
    headings: [{ phrases: "crossing angle|kreuzungswinkel" }],
  }),
  z: number("mm", [-1e8, 1e8], "Where it crosses them, along the route.", { coordinate: true, otherwise: "0" }),
};

/** Per cent, on a stated rating. */
export const TOLERANCE = 5;

export const ROW_LABELS = {
  trench: text("The name of a trench or tray. Rows with the same name are solved together.", {
    aside: true,
    ifUnknown: "the row is rated alone",
    headings: [
      {
        phrases: `trench number|trench id|trench ref|trench reference|trench name|trench tag|shared trench|
          tray id|tray ref|tray tag|tray number|tray name|duct bank id|duct bank ref|graben|kabelgraben|
          tranchee|zanja|scavo|vala|sleuf|траншея|电缆沟`,
      },
      { loose: true, phrases: "tray" },
    ],
  }),
  section: text("The name of a part of a route. Rows with one circuit's name and a section each are one route.", {
    aside: true,
    headings: [
      {
        phrases: `route section|section name|section number|section id|section ref|segment|route segment|
          abschnitt|trassenabschnitt|troncon|tramo|tratta|trecho|участок`,
      },
    ],
  }),
  "stated rating": number("A", [0.1, 100_000], "The rating that the schedule claims, to be checked.", {
    released: true,
    aside: true,
    ifUnknown: "it is not checked",
    headings: [
      {
        phrases: `iz|derated current|derated rating|derated current rating|derated ampacity|
          derated capacity|derated current carrying capacity|derated iz|corrected rating|corrected ampacity|
          corrected iz|adjusted ampacity|site rating|final rating|final ampacity|declared rating|
          claimed rating|existing rating|stated ampacity|current rating iz|current carrying capacity iz`,
      },
      {
        phrases: `current rating|ampacity|current carrying capacity|current capacity|ccc|continuous rating|
          thermal rating|continuous current rating|allowable ampacity|allowable current|permissible current|
          belastbarkeit|strombelastbarkeit|courant admissible|intensite admissible|intensidad admisible|
          portata|допустимый ток|载流量`,
      },
      {
        phrases: `maximum i|i maximum|imax|i maximum th|imax th|i nom|inom|i rated|i th maximum|
          thermal current|thermal limit|i thermal`,
      },
      { ofNetwork: true, phrases: "maximum current|maximum amps|rated current|nominal current|nennstrom" },
      { loose: true, phrases: "rating|capacity" },
      {
        loose: true,
        tabulated: true,
        phrases: `it|base rating|base ampacity|tabulated current|tabulated rating|table rating|
          catalogue rating|catalog rating|manufacturer rating|manufacturers rating|manufacturer s rating|
          datasheet rating`,
      },
    ],
  }),
  tolerance: number("%", [0, 1000], "How far a stated rating may lie above ours.", {
    default: TOLERANCE,
    aside: true,
    ifUnknown: "the usual one holds",
  }),
};
