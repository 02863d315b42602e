/** Opens a zip archive by its directory, so that every size is known and checked before anything is unzipped. */
import { Inflate } from "fflate";
import { refuse } from "../../findings";
import { FILE_LIMITS, megabytes } from "../limits";

interface Entry {
  encrypted: boolean;
  deflated: boolean;
  checksum: number;
  packed: number;
  size: number;
  offset: number;
}

const [DIRECTORY_END, DIRECTORY_ENTRY] = [0x06054b50, 0x02014b50];
/** Stands for a number that is given in 64 bits elsewhere. */
const ELSEWHERE = 0xffffffff;
/** Deflate expands at most 1032 times, so a slice gives at most 17 MB. */
const SLICE_BYTES = 16_384;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** fflate does not check this, and one altered digit would otherwise pass. */
function crc32(bytes: Uint8Array, before: number): number {
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function refuseDamaged(file: string, sign: string): never {
  return refuse(file, `is damaged: ${sign}. Open it in Excel and save it again, or get a fresh copy`);
}

const keyOf = (part: string): string => part.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

/** PKWARE APPNOTE 4.3.12 to 4.3.16, and 4.5.3 for the 64-bit sizes. Throws a RangeError if it is cut short. */
function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const wide = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== DIRECTORY_END) if (--end < bytes.length - 66_000) throw new RangeError();
  const entries = new Map<string, Entry>();
  let at = long(end + 16) === ELSEWHERE ? wide(wide(end - 12) + 48) : long(end + 16);
  while (long(at) === DIRECTORY_ENTRY) {
    const extras = at + 46 + short(at + 28);
    const extrasEnd = extras + short(at + 30);
    let extra = extras;
    while (extra < extrasEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    let next = extra - 4;
    const [size, packed, offset] = [24, 20, 42].map((field) =>
      long(at + field) === ELSEWHERE ? wide((next += 8)) : long(at + field),
    );
    entries.set(keyOf(new TextDecoder().decode(bytes.subarray(at + 46, extras))), {
      encrypted: (short(at + 8) & 1) === 1,
      deflated: short(at + 10) !== 0,
      checksum: long(at + 16),
      packed,
      size,
      offset: offset + 30 + short(offset + 26) + short(offset + 28),
    });
    at = extrasEnd + short(at + 32);
  }
  return entries;
}

export class Zip {
  private readonly entries: Map<string, Entry>;

  constructor(
    readonly file: string,
    private readonly bytes: Uint8Array,
  ) {
    try {
      this.entries = readDirectory(bytes);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      refuseDamaged(file, "it is cut short");
    }
    const entries = [...this.entries.values()];
    if (entries.some((entry) => entry.encrypted)) refuse(file, "is password-protected; save a copy with no password");
    const total = entries.reduce((sum, entry) => sum + entry.size, 0);
    const { expandedBytes, expansion, harmlessBytes } = FILE_LIMITS;
    const limit = Math.min(expandedBytes, Math.max(harmlessBytes, expansion * bytes.length));
    if (total > limit) {
      refuse(file, `is too large: it expands to ${megabytes(total)}; the limit for its size is ${megabytes(limit)}`);
    }
  }

  has(part: string): boolean {
    return this.entries.has(keyOf(part));
  }

  /** Hands over a part in pieces, and stops as soon as it outgrows the size that the directory gave. */
  read(part: string, receive: (piece: Uint8Array) => void): void {
    const { deflated, checksum, packed, size, offset } =
      this.entries.get(keyOf(part)) ?? refuseDamaged(this.file, `its part ${part} is missing`);
    const data = this.bytes.subarray(offset, offset + packed);
    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => void pieces.push(piece));
    let [length, crc] = [0, 0];
    for (let at = 0; at < data.length; at += SLICE_BYTES) {
      const slice = data.subarray(at, at + SLICE_BYTES);
      try {
        if (deflated) inflate.push(slice, at + SLICE_BYTES >= data.length);
        else pieces.push(slice);
      } catch {
        refuseDamaged(this.file, `its part ${part} cannot be unzipped`);
      }
      for (const piece of pieces.splice(0)) {
        length += piece.length;
        if (length > size) refuseDamaged(this.file, `its part ${part} expands beyond its stated size`);
        crc = crc32(piece, crc);
        receive(piece);
      }
    }
    if (length !== size || crc !== checksum) refuseDamaged(this.file, `its part ${part} fails its checksum`);
  }
}
