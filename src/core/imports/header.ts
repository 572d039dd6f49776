import { cleaned } from "./cells"
import { type Columns, findColumns, type Mapping, missingFrom } from "./columns"
import { quoted, Unreadable } from "./unreadable"

/** The first rows of a file, as one delimiter splits them. */
export interface Split {
  /** Empty for a workbook's sheet. */
  delimiter: string
  rows: readonly (readonly string[])[]
}

export interface Layout {
  delimiter: string
  /** Counted from 1, as a spreadsheet does. The rows after it are data. */
  header_row: number
  names: string[]
  columns: Columns
}

export interface Header extends Omit<Layout, "columns"> {
  /** A message for each required column that it lacks. */
  missing: string[]
  /** The row that was taken for the header, or for the first of the data. */
  row: { number: number; cells: string[] }
}

/** Finds the likeliest header beneath any title, and with it the delimiter. */
export function findHeader(splits: readonly Split[], mapping: Mapping, hasHeader: boolean): Header {
  const candidates = splits
    .flatMap(({ delimiter, rows }) =>
      rows.map((row, index) => {
        const names = row.map(cleaned)
        const missing = missingFrom(hasHeader ? names : names.map(() => ""), mapping)
        return { delimiter, index, names, missing, filled: names.filter(Boolean).length }
      })
    )
    .filter(({ filled }) => filled > 0)
    .sort(
      (a, b) =>
        a.missing.length - b.missing.length ||
        Number(b.filled > 1) - Number(a.filled > 1) ||
        a.index - b.index ||
        b.filled - a.filled
    )
  const best = candidates.at(0)
  if (!best) {
    throw new Unreadable("The file is empty.")
  }
  const { delimiter, index, missing, names } = best
  return {
    delimiter,
    header_row: hasHeader ? index + 1 : 0,
    names: hasHeader ? names : names.map(() => ""),
    missing,
    row: { number: index + 1, cells: names },
  }
}

/** Finds the header, and each field's column in it. */
export function findLayout(
  splits: readonly Split[],
  mapping: Mapping,
  hasHeader: boolean = true
): Layout {
  const { missing, row, ...header } = findHeader(splits, mapping, hasHeader)
  if (missing.length > 0) {
    const isData = hasHeader && row.cells.some((name) => name.includes("@"))
    throw new Unreadable(
      `${missing.join(" ")} Row ${row.number} has ${row.cells.slice(0, 20).map(quoted).join(", ")}.` +
        (isData ? " If there is no header, set header=false and give the columns' numbers." : "")
    )
  }
  return { ...header, columns: findColumns(header.names, mapping) }
}
