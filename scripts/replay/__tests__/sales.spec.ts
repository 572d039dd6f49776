import { gzipSync } from "node:zlib"
import { decimal } from "../../../src/core/decimal"
import { readSales } from "../sales"

const HEADER = "InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice,CustomerID,Country"
const FILE = `${HEADER}
1001,A1,Café mug,6,2011-01-13 08:26:00,2.55,7.0,France
C1002,A1,Café mug,-6,2011-01-13 09:00:00,2.55,7.0,France
1003,B2,Tray,1,2011-01-13 09:30:00,4.25,,France
1001,B2,"Tray ""large""",2,2011-01-13 08:26:00,0.001,7.0,France
`
const READ = {
  sales: [
    {
      invoice: "1001",
      customer: "7",
      date: new Date("2011-01-13T08:26:00Z"),
      lines: [
        { sku: "A1", title: "Café mug", quantity: 6, unitPrice: decimal("2.55") },
        { sku: "B2", title: 'Tray "large"', quantity: 2, unitPrice: decimal("0.001") },
      ],
    },
  ],
  skippedRows: 2,
}

const read = (content, order?) => readSales(Buffer.from(content), order)
const oneRow = ({ quantity = "1", date = "2011-01-13", price = "1" }) =>
  `${HEADER}\n1001,A1,Mug,${quantity},${date},${price},7,France`

describe("reading sales", () => {
  it.each([
    ["as it is", FILE],
    ["gzipped", gzipSync(FILE)],
    ["with a byte-order mark and CRLF", `\ufeff${FILE.replaceAll("\n", "\r\n")}`],
    ["in UTF-16", Buffer.from(`\ufeff${FILE}`, "utf16le")],
    ["in Windows-1252", Buffer.from(FILE, "latin1")],
    ["with semicolons and decimal commas", FILE.replaceAll(",", ";").replaceAll(".", ",")],
    ["with an exponent", FILE.replace("0.001", "1.00E-03")],
    ["with tabs", FILE.replaceAll(",", "\t")],
    ["under a title, with empty rows", `Sales of 2011\n\n${FILE},,,,,,,\n\n`],
    ["with other spelling in the header", FILE.replace("CustomerID", " customer_id ")],
    ["with the day first", FILE.replaceAll("2011-01-13", "13.01.2011")],
    ["with the month first", FILE.replaceAll("2011-01-13 08:26:00", "1/13/11 8:26 AM")],
  ])("finds the same sale in a file %s", (_, content) => {
    expect(read(content)).toEqual(READ)
  })

  it("asks which of day and month comes first, and obeys", () => {
    const file = oneRow({ date: "01/02/2011" })
    expect(() => read(file)).toThrow("--date-order")
    expect(read(file, "dmy").sales[0].date).toEqual(new Date("2011-02-01"))
    expect(read(file, "mdy").sales[0].date).toEqual(new Date("2011-01-02"))
  })

  it.each([
    ["", "no column named InvoiceNo, StockCode"],
    [FILE.replace("UnitPrice", "Cost"), "no column named UnitPrice."],
    [FILE.replace("Country", "Quantity"), "the column Quantity twice"],
    [`${HEADER}\n1001,A1,Mug,1`, "Line 2 has 4 cells"],
    [oneRow({ price: "2,55" }), "Line 2 has 9 cells"],
    [oneRow({ price: '"1,234"' }), 'Line 2: UnitPrice "1,234"'],
    [oneRow({ price: "-1" }), 'Line 2: UnitPrice "-1"'],
    [oneRow({ quantity: "1.5" }), 'Line 2: Quantity "1.5"'],
    [oneRow({ quantity: "1.000" }), 'Line 2: Quantity "1.000"'],
    [oneRow({ quantity: "0" }), 'Line 2: Quantity "0"'],
    [oneRow({ date: "2011-02-30" }), 'Line 2: InvoiceDate "2011-02-30" is not in the calendar'],
    [FILE.replace("0.001,7.0", "0.001,8"), 'Line 5: CustomerID "8" differs'],
  ])("names what is wrong with file %#", (content, message) => {
    expect(() => read(content)).toThrow(message)
  })
})
