import { closeSync, existsSync, fstatSync, openSync, readSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { refuse } from "../findings";
import { checkFileSize } from "../files/limits";

const STANDARD_INPUT = "-";
const PIECE_BYTES = 1 << 20;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  EBUSY: "another program has it open",
  EEXIST: "it exists; --force replaces it",
  ENOSPC: "the disk is full",
  EAGAIN: "nothing was piped in",
};

function attempt<T>(path: string, action: "read" | "written", work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    return refuse(path, `cannot be ${action}: ${REASONS[code] ?? code}`);
  }
}

/** Reads in pieces, since a pipe does not say how long it is. */
function readAll(path: string, descriptor: number): Uint8Array {
  checkFileSize(path, fstatSync(descriptor).size);
  const buffer = Buffer.allocUnsafe(PIECE_BYTES);
  const pieces: Buffer[] = [];
  for (let total = 0, length; (length = readSync(descriptor, buffer)) > 0;) {
    checkFileSize(path, (total += length));
    pieces.push(Buffer.from(buffer.subarray(0, length)));
  }
  return Buffer.concat(pieces);
}

export function readBytes(path: string): Uint8Array {
  return attempt(path, "read", () => {
    if (path === STANDARD_INPUT) return readAll(path, 0);
    const descriptor = openSync(path, "r");
    try {
      return readAll(path, descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** "book.xlsx#Cables" is a sheet of a workbook, unless a file has that whole name. */
export function splitSheet(source: string): { path: string; sheet?: string } {
  const [, path, sheet] = /^(.+?\.xls[xm])#(.+)$/is.exec(source) ?? [];
  return path === undefined || existsSync(source) ? { path: source } : { path, sheet };
}

/** The same for every name and link that leads to one file. */
function identity(path: string): string | undefined {
  if (path !== STANDARD_INPUT && !existsSync(path)) return undefined;
  const { dev, ino } = path === STANDARD_INPUT ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  return `${dev}:${ino}`;
}

export interface OutputOptions {
  out?: string;
  force?: boolean;
}

/** Makes the content of each kind of file that a command writes, by extension. */
export type Writers<T> = Readonly<Record<string, (subject: T) => string | Uint8Array>>;

/** Checks --out before any work is done, and gives the way to write it; undefined if there is no --out. */
export function outputFile<T>(
  { out, force }: OutputOptions,
  sources: string[],
  writers: Writers<T>,
): ((subject: T) => void) | undefined {
  if (out === undefined) return undefined;
  const extension = extname(out).toLowerCase();
  if (!Object.hasOwn(writers, extension)) {
    refuse("--out", `is "${out}"; wanted a name that ends in ${Object.keys(writers).join(" or ")}`);
  }
  if (existsSync(out)) {
    const isInput = sources.some((source) => identity(splitSheet(source).path) === identity(out));
    if (isInput) refuse(out, "is an input, and is never overwritten; choose another name");
    if (!force) refuse(out, "exists; --force replaces it");
  }
  if (!existsSync(dirname(out))) refuse(out, "cannot be written: its folder does not exist");
  return (subject) => {
    const content = writers[extension](subject);
    attempt(out, "written", () => writeFileSync(out, content, { flag: force ? "w" : "wx" }));
  };
}
