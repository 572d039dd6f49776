import { z } from "zod"
import { decimal } from "../../decimal"
import { findLayout } from "../../imports/header"
import { DEFAULT_POINTS_NAME } from "../../points-name"
import { insufficientPoints } from "../../refusal"
import { checkConditions } from "../../rewards/conditions"
import { checkUsable } from "../../rewards/vouchers"
import { checkTierLevel } from "../../tiers/ladder"
import { translateImportMessage, translateRefusal } from "../translate"

const PROGRAM = { points_name: DEFAULT_POINTS_NAME, time_zone: "Europe/Berlin" }
const german = (message, program = PROGRAM) => translateRefusal(message, "de-DE", program)

it("writes a refusal's numbers, money and times as the language does", () => {
  const reward = {
    name: "Tee",
    sales_channel_ids: [],
    min_order_values: { eur: 1250.5 },
  }
  const cart = { currency_code: "eur", sales_channel_id: null, goods: 0n, earlier_uses: 0 }
  const voucher = { expires_at: new Date("2030-01-31T23:30:00Z") }

  expect(german(insufficientPoints(1200, 5).message)).toBe(
    "Das erfordert 1.200 Punkte. Verfügbar: 5."
  )
  expect(translateRefusal(insufficientPoints(1, 0).message, "es", PROGRAM)).toBe(
    "Se requiere un saldo de 1 punto. Disponible: 0."
  )
  expect(german(checkConditions(reward, cart).message)).toBe(
    "„Tee“ erfordert einen Warenwert von mindestens 1.250,50\u00a0€."
  )
  expect(german(checkUsable(voucher, new Date("2031-01-01")).message)).toBe(
    "Dieser Gutschein ist abgelaufen (01.02.2030, 00:30)."
  )
})

it("puts in the points' name, and leaves a user's text as it is", () => {
  const translations = { de: { one: "Bohne", other: "Bohnen" } }
  const program = { ...PROGRAM, points_name: { one: "Bean", other: "Beans", translations } }
  const name = 'Punkte, "points" & $& {cost}.\nThis voucher is listed twice.'

  expect(german(`"${name}" now costs 1000 points.`, program)).toBe(
    `„${name}“ kostet jetzt 1.000 Bohnen.`
  )
})

it("translates each sentence, and each field's fault", () => {
  const faults = [z.string().max(3).safeParse("Gold"), z.int().min(1).safeParse(0)]
  const [name, cost] = faults.map(({ error }) => error.issues[0].message)

  expect(german(`name: ${name}; limits.global: ${cost}`)).toBe(
    "name: Höchstens 3 Zeichen sind erlaubt; limits.global: Muss mindestens 1 sein"
  )
  expect(german("The loyalty program is turned off. Please review the cart's new total.")).toBe(
    "Das Treueprogramm ist ausgeschaltet. Bitte prüfen Sie die neue Summe des Warenkorbs."
  )
})

it("names the tiers whose thresholds tie or cross", () => {
  const tier = (name, eur, usd) => ({
    id: name,
    name,
    thresholds: new Map(Object.entries({ eur: decimal(eur), usd: decimal(usd) })),
  })
  const gold = [tier("Gold", 500, 500)]

  expect(german(checkTierLevel(tier("Top points", 500, 600), gold).message)).toBe(
    "Gold hat bereits diese Schwelle: 500,00\u00a0€. Geben Sie Top points eine höhere oder niedrigere."
  )
  expect(german(checkTierLevel(tier("Silver", 100, 600), gold).message)).toBe(
    "Stufen müssen in jeder Währung dieselbe Reihenfolge haben, aber Silver liegt in EUR unter Gold, und Gold liegt in USD unter Silver."
  )
})

it("words an import's remedy for the dashboard, and not for the API", () => {
  let message
  try {
    findLayout([{ delimiter: ",", rows: [["email", "email", "points"]] }], {})
  } catch (error) {
    message = error.message
  }

  expect(translateImportMessage(message, "de", PROGRAM)).toBe(
    "Für „E-Mail“ kommen die Spalten 1 („email“) und 2 („email“) infrage. Wählen Sie über den ersten Zeilen der Datei die richtige Spalte."
  )
  expect(german(message)).toBeNull()
})

it("has nothing for another language, or for a store's own refusal", () => {
  const { message } = insufficientPoints(9, 5)

  expect(["it", "en-US", "deu", ""].map((it) => translateRefusal(message, it, PROGRAM))).toEqual(
    Array(4).fill(null)
  )
  expect(translateRefusal(message, "DE-!!", PROGRAM)).toContain("9 Punkte")
  expect(german("Warehouse wh_1 was not found.")).toBeNull()
})
