import fc from "fast-check";
import { attempt, InputError } from "../../src/findings";
import { decode } from "../../src/files/csv/decode";

/** Each page's bytes for a character, by decoding every byte and pair. */
function encoder(page) {
  const codes = new Map();
  const add = (...bytes) => {
    const character = new TextDecoder(page).decode(Uint8Array.from(bytes), { stream: true });
    if (!codes.has(character)) codes.set(character, bytes);
  };
  for (let first = 0; first < 256; first++) add(first);
  for (let pair = 0x8140; pair < 0xfefe && !page.startsWith("windows"); pair++) add(pair >> 8, pair & 0xff);
  return (text) => Uint8Array.from([...text].flatMap((character) => codes.get(character)));
}

const FILES = [
  ["windows-1252", "Größe;Querschnitt (mm²);Boden °C;Trafo Süd;NYY-J 4×95;Länge;Ø 160;für Pumpe"],
  ["windows-1252", "Câble;Départ n°1;Armoire générale;Poste à créer;Intensité;U-1000 R2V 3×95 mm²"],
  ["windows-1252", "Sección;Nº;Baños;Tensión;Línea;Temp ºC;Instalação"],
  ["windows-1252", "Sjøkabel;Tverrsnitt mm²;Strøm;Målt;Nær sjø"],
  ["windows-1250", "Przekrój żyły;YKYżo 5x16;Długość;Obciążenie;Rozdzielnica główna;Łódź;Prąd"],
  ["windows-1250", "Průřez;Přívod č. 1;Rozvaděč;Délka;Zatížení;Čerpadlo;Uložení v zemi"],
  ["windows-1251", "Марка кабеля;АПвПу 1х240/25-10;ВВГнг(А)-LS 4х95;Длина, м;Ток;ТП-1;в земле;№ п/п;АСБл 3х120"],
  ["gbk", "电缆型号;YJV22-8.7/15kV 3×240;长度;起点;终点;敷设方式;直埋;铜芯;负荷电流;配电室"],
  [
    "shift_jis",
    "ケーブル種類;6600V CVT 100㎟;こう長;負荷電流;布設方法;管路;変電所;ポンプ盤;周囲温度 ℃".replace("㎟", "sq"),
  ],
  ["euc-kr", "케이블 규격;TFR-CV 4C 95㎟;길이;부하 전류;포설 방법;직매;변전실;펌프;주위 온도 ℃"],
];
const encoders = new Map([...new Set(FILES.map(([page]) => page))].map((page) => [page, encoder(page)]));
const read = (page, text, given?, warn = () => {}) => decode("a.csv", encoders.get(page)(text), warn, given);

test.each(FILES)("%s is recognised, and named: %s", (page, text) => {
  const warn = jest.fn();
  expect(read(page, `Cable,depth\n${text}\n`, undefined, warn)).toBe(`Cable,depth\n${text}\n`);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining(`read as ${page}; --encoding`));
});

test.each(FILES)("any three cells in %s are read rightly, or refused naming --encoding", (page, text) => {
  fc.assert(
    fc.property(fc.shuffledSubarray(text.split(";"), { minLength: 3, maxLength: 3 }), (cells) => {
      const result = attempt(() => read(page, `${cells.join(";")}\n`));
      if (result instanceof InputError) expect(result.message).toContain("--encoding");
      else expect(result).toBe(`${cells.join(";")}\n`);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  ["windows-1252", "Area (mm²)"],
  ["windows-1252", "Ambient °C"],
  ["windows-1252", "Ambient (ºC),K·m/W,4×95,Café,£100,µF"],
  ["windows-1250", "YKYżo 5x16"],
  ["windows-1251", "NYY 4х95"],
])("one word is enough for %s: %s", (page, text) => expect(read(page, `${text}\n`)).toBe(`${text}\n`));

test("a word that two pages could spell is refused, and Windows' name for the page settles it", () => {
  expect(() => read("euc-kr", "길이\n")).toThrow(/could be .*euc-kr.*--encoding/);
  expect(read("euc-kr", "길이\n", "CP949")).toBe("길이\n");
});

test.each([
  ["windows-1252", ["Direction (°)", "T (ºC)", "µ", "Feeder 1 – north", "© 2024", "Area (mm²)"]],
  ["gbk", ["Direction (°)", "Soil (℃)", "Soil °C"]],
  ["euc-kr", ["Direction (°)", "Soil (℃)", "Area (㎟)"]],
  ["shift_jis", ["Direction (°)", "Soil (℃)"]],
])("a lone sign in %s is read as that sign", (page, headings) => {
  for (const heading of headings) expect(read(page, `Time,${heading}\n0,5\n`)).toBe(`Time,${heading}\n0,5\n`);
});

test("a Polish letter whose byte is a Western sign is read as the letter", () => {
  expect(read("windows-1250", "Kabel;Mały\n")).toBe("Kabel;Mały\n");
});

test("a Chinese character whose bytes are two Western signs is not read as those", () => {
  expect(attempt(() => read("gbk", "I (安)\n"))).not.toBe("I (°²)\n");
});

test.each(["\ufeffTime,Soil (", "Größe,Soil ("])(
  "UTF-8 may hold a degree sign from Windows-1252, after %j",
  (start) => {
    const bytes = Buffer.concat([Buffer.from(start), Buffer.from("°C)\n", "latin1")]);
    expect(decode("a.csv", bytes, () => {})).toBe(`${start.replace("\ufeff", "")}°C)\n`);
  },
);
