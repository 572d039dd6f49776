import { decimal, type Decimal } from "../../src/core/decimal"
import { detectDateOrder, readDate, type DateOrder } from "./dates"
import { readTable, type Row } from "./table"

const LAYOUT = {
  required: ["InvoiceNo", "StockCode", "Quantity", "InvoiceDate", "UnitPrice", "CustomerID"],
  optional: ["Description"],
} as const

type Column = (typeof LAYOUT)["required" | "optional"][number]

export interface SaleLine {
  sku: string
  title: string
  quantity: number
  unitPrice: Decimal
}

export interface Sale {
  invoice: string
  customer: string
  date: Date
  lines: SaleLine[]
}

export interface SalesFile {
  /** In the order of their first rows. */
  sales: Sale[]
  /** Rows of cancellations and of invoices with no customer. */
  skippedRows: number
}

/** A sale is an invoice whose number starts with a digit and that has a customer. */
export function readSales(bytes: Buffer, dateOrder?: DateOrder): SalesFile {
  const invoices = new Map<string, { first: Row<Column>; lines: SaleLine[] }>()
  let skippedRows = 0

  readTable<Column>(bytes, LAYOUT, (row, delimiter) => {
    const invoice = readId(row, "InvoiceNo")
    const customer = readId(row, "CustomerID")
    if (!/^\d/.test(invoice) || !customer) return void skippedRows++

    const found = invoices.get(invoice) ?? { first: row, lines: [] }
    if (readId(found.first, "CustomerID") !== customer) {
      throw refuse(row, "CustomerID", `differs from the invoice's on line ${found.first.line}`)
    }
    found.lines.push(readLine(row, delimiter))
    invoices.set(invoice, found)
  })

  const dates = [...invoices.values()].map(({ first }) => first.cells.InvoiceDate)
  const order = dateOrder ?? detectDateOrder(dates)
  const sales = [...invoices].map(([invoice, { first, lines }]) => {
    const date = readDate(first.cells.InvoiceDate, order)
    if (typeof date === "string") throw refuse(first, "InvoiceDate", date)
    return { invoice, customer: readId(first, "CustomerID"), date, lines }
  })
  return { sales, skippedRows }
}

export function lineValue(line: SaleLine): Decimal {
  return line.unitPrice * BigInt(line.quantity)
}

function readLine(row: Row<Column>, delimiter: string): SaleLine {
  const { StockCode: sku, Description, Quantity, UnitPrice } = row.cells
  if (!sku) throw refuse(row, "StockCode", "is empty")

  const quantity = Number(/^\+?(\d{1,9})(?:[.,]00?)?$/.exec(Quantity)?.[1])
  if (!(quantity > 0)) {
    throw refuse(row, "Quantity", "is not a whole number above 0, without separators")
  }

  // A comma is a decimal mark only in a file that is not split by commas, and where it cannot
  // stand for thousands.
  const isDecimalComma = delimiter !== "," && !/^\D*[1-9]\d{0,2},\d{3}\D*$/.test(UnitPrice)
  const plain = isDecimalComma ? UnitPrice.replace(",", ".") : UnitPrice
  const price = /^[£+]?\s*((?:\d{1,12}(?:\.\d*)?|\.\d+)(?:e[+-]?0?\d)?)\s*£?$/i.exec(plain)?.[1]
  if (!price) throw refuse(row, "UnitPrice", "is not an amount of 0 or more, like 1234.50")

  return { sku, title: Description || sku, quantity, unitPrice: decimal(`0${price}`) }
}

/** Tools that took an id for a number write 17850 as 17850.0, and a missing one as NaN. */
function readId(row: Row<Column>, column: "InvoiceNo" | "CustomerID"): string {
  const text = row.cells[column]
  if (/^\d[.,]\d+e\+?\d+$/i.test(text)) throw refuse(row, column, "was rounded by a spreadsheet")
  if (/^(nan|null|none|#?n\/?a|-)$/i.test(text)) return ""
  return text.replace(/^(\d+)[.,]0+$/, "$1")
}

function refuse(row: Row<Column>, column: Column, problem: string): Error {
  return new Error(`Line ${row.line}: ${column} "${row.cells[column]}" ${problem}.`)
}
