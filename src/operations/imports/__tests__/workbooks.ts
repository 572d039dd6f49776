import { strToU8, zipSync } from "fflate"

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
const DAY_MS = 86_400_000

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")

/** The XML files of a workbook. A cell is text, a number, a `Date`, or `{ formula, value }`. */
export function partsOf(sheets: Record<string, unknown[][]>, { from1904 = false } = {}) {
  const strings: string[] = []
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)
  const cellOf = (cell, at) => {
    if (cell instanceof Date) return `<c r="${at}" s="1"><v>${(+cell - epoch) / DAY_MS}</v></c>`
    if (typeof cell === "number") return `<c r="${at}"><v>${cell}</v></c>`
    if (typeof cell === "string") return `<c r="${at}" t="s"><v>${strings.push(cell) - 1}</v></c>`
    const result = cell?.value === undefined ? "" : `<v>${cell.value}</v>`
    const type = typeof cell?.value === "string" ? ' t="e"' : ""
    return cell ? `<c r="${at}"${type}><f>${cell.formula}</f>${result}</c>` : ""
  }
  const rowOf = (cells, at) =>
    `<row r="${at + 1}">${cells.map((it, column) => cellOf(it, String.fromCharCode(65 + column) + (at + 1))).join("")}</row>`
  const each = (write) => Object.keys(sheets).map(write).join("")
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`

  return {
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet xmlns="${MAIN}"><sheetData>${rows.map(rowOf).join("")}</sheetData></worksheet>`,
      ])
    ),
    "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><workbookPr date1904="${+from1904}"/><sheets>${each((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, at) => relation(`s${at}`, "worksheet", `worksheets/sheet${at + 1}.xml`))}${relation("a", "styles", "styles.xml")}${relation("b", "sharedStrings", "sharedStrings.xml")}</Relationships>`,
    "xl/styles.xml": `<styleSheet xmlns="${MAIN}"><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst xmlns="${MAIN}">${strings.map((it) => `<si><t xml:space="preserve">${escaped(it)}</t></si>`).join("")}</sst>`,
  }
}

export function zipped(parts: Record<string, string>): Buffer {
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])
  return Buffer.from(zipSync(Object.fromEntries(files), { mtime: "2026-01-01" }))
}

export function workbook(sheets: Record<string, unknown[][]>, options = {}): Buffer {
  return zipped(partsOf(sheets, options))
}
