import iconv from "iconv-lite"
import { gistOf, Survey } from "../survey"

function conclude(field, texts, { given = {}, guessed = false } = {}) {
  const survey = new Survey(given, guessed)
  texts.forEach((text, index) => survey.note({ row: index + 2, cells: { [field]: text } }))
  return survey.conclude()
}

it.each([
  [["01/02/1990", "13/02/1990"], "dmy"],
  [["01/02/1990", "1990-02-01", "02/13/1990"], "mdy"],
  [["01.02.1990"], "dmy"],
  [["01-02-03", "85-12-25"], "ymd"],
  [["02/02/1990", "1990-02-01", "nonsense"], undefined],
  [["13/02/1990", "02/13/1990"], undefined],
])("settles the order of %j", (dates, order) => {
  expect(conclude("birthday", dates).format.date_order).toBe(order)
})

it.each([
  [["01/02/1990", "1990-12-25", "25 Dec 1990"], /"01\/02\/1990" in row 2 .* no other date/],
  [
    ["13/02/1990", "02/13/1990", "01/02/1990"],
    /both "13\/02\/1990" in row 2 and "02\/13\/1990" in row 3/,
  ],
  [["27-03-15"], /date_order/],
])("asks for the order of %j", (dates, message) => {
  expect(() => conclude("expires_at", dates)).toThrow(message)
  expect(conclude("expires_at", dates, { given: { date_order: "dmy" } }).format.date_order).toBe(
    "dmy"
  )
})

it("reads thousands, unless the same mark makes decimals elsewhere", () => {
  expect(conclude("points", ["1,200", "1.200", "1 200", "5"]).warnings).toEqual([])
  expect(conclude("points", ["1,200", "3.00", "5"]).warnings).toEqual([])
  expect(conclude("points", ["150.000", "20.000"]).warnings).toEqual([
    expect.stringMatching(/decimal_mark/),
  ])
  expect(() => conclude("points", ["150.000", "1200.000"])).toThrow(/decimal_mark/)
})

it.each([
  ["Подарок", "win1251"],
  ["Stały klient", "win1250"],
  ["会员积分", "gbk"],
  ["誕生日", "shift_jis"],
  ["Café", "utf8"],
])("does not take %j in %s for Windows-1252", (text, encoding) => {
  const misread = iconv.decode(iconv.encode(text, encoding), "win1252")
  expect(() => conclude("reason", [misread], { guessed: true })).toThrow(/set encoding/)
})

it.each(["Grüße", "Crédit d’été – 5 €", "Promoção", "£5 off"])(
  "takes %j for it, and says so",
  (text) => {
    expect(conclude("reason", [text], { guessed: true }).warnings).toEqual([
      expect.stringContaining(text),
    ])
  }
)

it("knows a row in another spelling", () => {
  const row = { email: "ann@example.com", points: "1200", expires_at: "2030-01-31" }
  expect(gistOf({ email: "Ann@Example.com", points: "1.200", expires_at: "1/31/30" })).toBe(
    gistOf(row)
  )
  expect(gistOf({ ...row, points: "120" })).not.toBe(gistOf(row))
  expect(gistOf({ ...row, expires_at: "2031-01-30" })).not.toBe(gistOf(row))
})
