import { defineError, InputError, refuse } from "../../findings";
import { codePages, WESTERN } from "./code-page";

/** Windows' own names for the pages, which TextDecoder lacks. */
const ALIASES: Readonly<Record<string, string>> = { 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5" };

/** By its byte-order mark, or for UTF-16 with none, by the zero bytes of its Latin letters. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const start = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (Math.abs(even - odd) <= start.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Undefined if the bytes are not in that encoding. */
function tryDecoding(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    refuse("--encoding", `is "${encoding}"; wanted a name such as utf-8, windows-1250 or shift_jis`);
  }
  try {
    // As a stream, because Node 20 otherwise reads windows-1252 as Latin-1, and loses its dashes and quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** A sign of a unit (° ² ³ µ º) as Windows-1252 has it, with no other byte above ASCII beside it. */
const STRAY_SIGN = /(?<![\x80-\xff])(?:[\xb0\xb5]|(?<=m)[\xb2\xb3]|\xba(?=[CF]))(?![\x80-\xff])/g;

/** UTF-8 into which another program has written such signs, as in a logger's heading. Undefined if it is not that. */
function withStraySigns(bytes: Uint8Array): string | undefined {
  const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  if (!/[\x80-\xff]{2}/.test(raw)) return undefined;
  return tryDecoding(Buffer.from(raw.replace(STRAY_SIGN, "\xc2$&"), "latin1"), "utf-8");
}

function standardName(given: string): string {
  const [, page] = /^(?:cp|ms|windows)?[-_ ]?(\d+)$/i.exec(given) ?? [];
  return page === undefined ? given : (ALIASES[page] ?? (page.startsWith("125") ? `windows-${page}` : given));
}

/** `hasOption`: the user can name the encoding, as at the command line. */
export const unknownEncoding = defineError(
  "unknown-encoding",
  ({ file, pages, hasOption }: { file: string; pages: string[]; hasOption: boolean }) => {
    const choices = pages.length > 0 ? `could be ${pages.join(" or ")}` : "its code page is not recognised";
    return `${file} is not UTF-8, and ${choices}; ${hasOption ? "name it with --encoding, or " : ""}save it as CSV UTF-8.`;
  },
);

function recognised(file: string, bytes: Uint8Array): string {
  const pages = codePages(bytes);
  // The Central European page differs from it in a few accents alone, and the note names the one taken.
  if (pages.length === 1 || pages[0] === WESTERN) return pages[0];
  throw new InputError(file, unknownEncoding({ file, pages, hasOption: true }));
}

/** A text file's characters. `given` is for a file that does not mark its encoding. */
export function decode(file: string, bytes: Uint8Array, warn: (notice: string) => void, given?: string): string {
  const known = markedEncoding(bytes) ?? (given && standardName(given));
  const mayBeUtf8 = /^utf-?8$/i.test(known ?? "utf-8");
  const exact = tryDecoding(bytes, known ?? "utf-8") ?? (mayBeUtf8 ? withStraySigns(bytes) : undefined);
  const start = exact ?? (known ? "" : new TextDecoder().decode(bytes));
  if (start.includes("\0") || start.startsWith("%PDF")) {
    refuse(file, "is neither CSV text nor an .xlsx workbook: it holds binary data, such as a NUL byte");
  }
  if (exact !== undefined) return exact;
  const encoding = known ?? recognised(file, bytes);
  const text = known ? undefined : tryDecoding(bytes, encoding);
  if (text === undefined) {
    const line = new TextDecoder(encoding).decode(bytes).split("\ufffd")[0].split("\n").length;
    refuse(file, `is not valid ${encoding} text in line ${line}; save it as CSV UTF-8, or name another --encoding`);
  }
  warn(`${file} is not UTF-8, so it was read as ${encoding}; --encoding names another.`);
  return text;
}
