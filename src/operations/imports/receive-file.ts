import { createHash } from "node:crypto"
import { LIMITS } from "../../core/limits"
import { refusal } from "../../core/refusal"
import { invalid, refused } from "../../utils/errors"

export type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>

const CHUNK_BYTES = 64 * 1024

const ZIP = "PK\x03\x04"

/** The first bytes of other formats that people upload. */
const NOT_READ: [string, string][] = [
  [
    "\xd0\xcf\x11\xe0",
    "an .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV",
  ],
  ["\x1f\x8b", "a gzip file. Unpack it first"],
  ["%PDF-", "a PDF. Export the balances as CSV"],
]

/** What a scan of a file's bytes shows. */
export interface Received {
  is_workbook: boolean
  /** A hash of the bytes. */
  digest: string
  /** The encoding, if a byte-order mark or UTF-16's zero bytes show it. */
  marked: string | null
  is_utf8: boolean
  /** The file has no more rows than this. */
  lines: number
}

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.import_bytes) {
    const limit = LIMITS.import_bytes / 2 ** 20
    throw refused(refusal("limit_exceeded", `The limit is ${limit} MB for a file. Split it.`))
  }
}

/** Stores a file's bytes as they arrive. No row can be read before its encoding is known. */
export async function receive(
  file: Bytes,
  store: (chunk: Buffer, position: number, isWorkbook: boolean) => unknown
): Promise<Received> {
  const hash = createHash("sha256")
  const utf8 = new TextDecoder("utf-8", { fatal: true })
  const decodes = (chunk?: Buffer): boolean => {
    try {
      utf8.decode(chunk, { stream: chunk !== undefined })
      return true
    } catch {
      return false
    }
  }
  let [position, returns, feeds, isUtf8] = [0, 0, 0, true]
  let marked: string | null = null
  let is_workbook = false

  for await (const chunk of inChunks(file)) {
    marked = position === 0 ? markedEncoding(chunk) : marked
    is_workbook ||= position === 0 && chunk.toString("latin1", 0, ZIP.length) === ZIP
    hash.update(chunk)
    isUtf8 &&= decodes(chunk)
    returns += countOf(0x0d, chunk)
    feeds += countOf(0x0a, chunk)
    await store(chunk, position++, is_workbook)
  }
  const lines = Math.max(returns, feeds) + 1
  return { is_workbook, digest: hash.digest("hex"), marked, is_utf8: isUtf8 && decodes(), lines }
}

async function* inChunks(file: Bytes): AsyncGenerator<Buffer> {
  let waiting: Uint8Array[] = []
  let [received, sent] = [0, 0]
  for await (const piece of file) {
    checkSize((received += piece.length))
    waiting.push(piece)
    if (received - sent >= CHUNK_BYTES) {
      let rest = Buffer.concat(waiting)
      for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) {
        yield rest.subarray(0, CHUNK_BYTES)
      }
      ;[waiting, sent] = [[rest], received - rest.length]
    }
  }
  yield Buffer.concat(waiting)
}

function countOf(byte: number, chunk: Buffer): number {
  let count = 0
  for (let at = chunk.indexOf(byte); at >= 0; at = chunk.indexOf(byte, at + 1)) {
    count++
  }
  return count
}

function markedEncoding(start: Buffer): string | null {
  const begins = (bytes: string): boolean => start.toString("latin1", 0, bytes.length) === bytes
  const other = NOT_READ.find(([bytes]) => begins(bytes))
  if (other) {
    throw invalid(`This is ${other[1]}.`)
  }
  const marks = {
    "utf-32le": "\xff\xfe\0\0",
    "utf-32be": "\0\0\xfe\xff",
    "utf-16le": "\xff\xfe",
    "utf-16be": "\xfe\xff",
    "utf-8": "\xef\xbb\xbf",
  }
  const mark = Object.entries(marks).find(([, bytes]) => begins(bytes))
  if (mark) {
    return mark[0]
  }
  const sample = start.subarray(0, 4_096)
  const isMostlyZero = (side: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === side).length > sample.length / 8
  return isMostlyZero(1) ? "utf-16le" : isMostlyZero(0) ? "utf-16be" : null
}
