import { setImmediate } from "node:timers/promises"
import { crc32 } from "node:zlib"
import { Unreadable } from "../../core/imports/unreadable"
import { LIMITS } from "../../core/limits"
import { refusal } from "../../core/refusal"
import { refused } from "../../utils/errors"

const MAX_PARTS = 10_000

/** The reader fills the gaps between cells, so a far cell costs as much as a full sheet. */
const MAX_CELLS = 20_000_000

export const DAMAGED = "The workbook is damaged. Save it again, or save the sheet as CSV."

export function tooLarge(limit: string): Error {
  const message = `The limit is ${limit}. Split it, or save the sheet as CSV.`
  return refused(refusal("limit_exceeded", message))
}

/**
 * Unpacks a workbook within the limits, and returns its checked parts as a zip file without
 * compression. The library that reads the cells would believe any size and any bytes.
 */
export async function unpackWorkbook(file: Buffer): Promise<Uint8Array> {
  const [{ fromBufferPromise }, { zipSync }] = await Promise.all([
    import("yauzl"),
    import("fflate"),
  ])
  const zip = await orDamaged(fromBufferPromise(file))
  if (zip.entryCount > MAX_PARTS) {
    throw tooLarge(`${MAX_PARTS} parts in a workbook`)
  }
  const entries = (await orDamaged(all(zip.eachEntry()))).filter(({ fileName }) =>
    /\.xml(\.rels)?$/.test(fileName)
  )
  if (!entries.some(({ fileName }) => fileName === "xl/workbook.xml")) {
    throw new Unreadable("This zip file is not an .xlsx workbook. Unpack it, or save it as CSV.")
  }
  if (entries.some((entry) => entry.isEncrypted())) {
    throw new Unreadable("The workbook has a password. Save it without one.")
  }
  // yauzl fails as soon as a part turns out larger than it is listed.
  if (entries.reduce((bytes, entry) => bytes + entry.uncompressedSize, 0) > LIMITS.import_bytes) {
    throw tooLarge(`${LIMITS.import_bytes / 2 ** 20} MB for a workbook once it is unpacked`)
  }

  const parts: Record<string, Uint8Array> = {}
  let cells = 0
  for (const entry of entries) {
    const bytes = Buffer.concat(await orDamaged(zip.openReadStreamPromise(entry).then(all<Buffer>)))
    if (crc32(bytes) !== entry.crc32) {
      throw new Unreadable(DAMAGED)
    }
    if ((cells += await cellsSpanned(bytes.toString("latin1"))) > MAX_CELLS) {
      throw tooLarge(`${MAX_CELLS} cells in a workbook`)
    }
    parts[entry.fileName] = bytes
  }
  return zipSync(parts, { level: 0 })
}

/** The area from the first cell to the last row and column that hold a value. */
async function cellsSpanned(xml: string): Promise<number> {
  let [rows, columns, seen] = [0, 0, 0]
  const addresses = /<(?:\w{1,20}:)?(?:c|row)\s[^<>]{0,200}?\br=["']([A-Z]*)(\d+)["'][^<>]{0,300}>/g
  for (const [tag, letters, row] of xml.matchAll(addresses)) {
    const column = [...letters].reduce((place, it) => place * 26 + it.charCodeAt(0) - 64, 0)
    columns = tag.endsWith("/>") ? columns : Math.max(columns, column)
    rows = Math.max(rows, tag.endsWith("/>") ? 0 : Number(row))
    if (++seen % 20_000 === 0) {
      await setImmediate()
    }
  }
  return rows * Math.max(columns, 1)
}

async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const list: Item[] = []
  for await (const item of items) {
    list.push(item)
  }
  return list
}

function orDamaged<Value>(reading: Promise<Value>): Promise<Value> {
  return reading.catch(() => Promise.reject(new Unreadable(DAMAGED)))
}
