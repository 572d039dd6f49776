// Decides who does what and when in the sample history. The same seed gives the same people.
import { DAY_MS } from "../../src/core/calendar"
import { PRODUCTS, SHOP } from "../sample/data"

const SEED = 7
export const DAYS = 365
const MEMBERS = 200
const GUEST_ORDERS = 90

/** The offer with a holdout runs between these days of the history. */
export const TRIAL = { from: 150, to: 330 }

const FIRST_NAMES =
  "Ada Ben Cleo Dev Elif Finn Gia Hugo Ines Jon Kira Leo Mina Noor Omar Pia".split(" ")
const LAST_NAMES =
  "Abbott Berg Costa Diaz Evans Fox Gray Haas Ito Jain Kerr Lund Moss Novak Ortiz".split(" ")

/** By SKU: the chance that an order has it. */
const CHANCES: Record<string, number> = {
  "BLEND-250": 0.55,
  "BLEND-1000": 0.45,
  FILTERS: 0.3,
  MUG: 0.15,
  KETTLE: 0.06,
  GRINDER: 0.03,
  ESPRESSO: 0.003,
}

const PRICES = new Map(PRODUCTS.flatMap((it) => it.variants).map((it) => [it.sku, it.price]))

export interface Person {
  id: string
  email: string
  first_name: string
  last_name: string
  joined_at: Date
  birthday: string | null
  referrer_id: string | null
  activates_offers: boolean
}

export interface Sale {
  type: "sale"
  at: Date
  key: string
  /** A member, or a guest's address. */
  buyer: Person | string
  products: { sku: string; amount: number; value: number }[]
  shipping: { value: number }
  /** What the buyer spends their points on, if they have enough. */
  wish: "points" | "shipping" | "discount" | "voucher" | null
  /** The sale happens only if the buyer has the offer on trial, which so has an effect to find. */
  needs_offer: boolean
}

export type Happening =
  | Sale
  | { type: "refund"; at: Date; key: string; share: number }
  | { type: "birthday" | "gift"; at: Date; person: Person }

/** Lehmer's generator, with Park and Miller's constants. */
function seeded(seed: number): () => number {
  let state = seed * 1_000_003
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
}

/** The people, and all that happens from `start` on, oldest first. */
export function planHistory(start: Date): { people: Person[]; happenings: Happening[] } {
  const random = seeded(SEED)
  const pick = <T>(list: readonly T[]): T => list[Math.floor(random() * list.length)]
  const on = (day: number): Date => new Date(start.getTime() + day * DAY_MS)
  const people: Person[] = []
  const happenings: Happening[] = []

  function sell(day: number, buyer: Sale["buyer"], size: number, fields: Partial<Sale> = {}): void {
    const skus = Object.keys(CHANCES).filter((sku) => random() < CHANCES[sku])
    const products = (skus.length > 0 ? skus : ["BLEND-250"]).map((sku) => {
      const amount = sku.startsWith("BLEND") ? Math.ceil(random() * size) : 1
      return { sku, amount, value: amount * (PRICES.get(sku) ?? 0) }
    })
    const key = `sample-${happenings.length + 1}`
    const sale = { at: on(day), key, buyer, products, shipping: { value: SHOP.shippingPrice } }
    happenings.push({ type: "sale", ...sale, wish: null, needs_offer: false, ...fields })
    if (random() < 0.04) {
      happenings.push({
        type: "refund",
        at: on(day + 2 + random() * 12),
        key,
        share: pick([0.5, 1]),
      })
    }
  }

  for (let index = 0; index < MEMBERS; index++) {
    const joined = DAYS * 0.95 * (index / MEMBERS) ** 1.6 + random()
    const [first_name, last_name] = [FIRST_NAMES, LAST_NAMES].map((it) => it[index % it.length])
    const birthday = on(joined + 1 + random() * (DAYS - 2))
    const person: Person = {
      id: `cus_SAMPLE${String(index + 1).padStart(3, "0")}`,
      email: `${first_name}.${last_name}@example.com`.toLowerCase(),
      first_name,
      last_name,
      joined_at: on(joined),
      birthday: random() < 0.4 ? `-${birthday.toISOString().slice(4, 10)}` : null,
      referrer_id: index > 20 && random() < 0.1 ? pick(people.slice(0, -5)).id : null,
      activates_offers: random() < 0.4,
    }
    people.push(person)
    if (person.birthday) happenings.push({ type: "birthday", at: birthday, person })
    if (random() < 0.05) happenings.push({ type: "gift", at: on(joined + random() * 90), person })

    // A few cafés order large and often. A third of the others buy once, and some drift away.
    const isCafe = index % 70 === 3
    const leaves = isCafe ? DAYS : joined + pick([1, 1, 150, DAYS, DAYS, DAYS])
    const [gap, size] = isCafe ? [13, 11] : [pick([25, 40, 70]), 2]
    const redeems = isCafe || random() < 0.6
    for (let day = joined + 0.01; day < leaves; day += gap * (0.4 + random() * 1.2)) {
      const wishes = ["points", "points", "shipping", "discount", "voucher", null, null] as const
      sell(day, person, size, { wish: redeems ? pick(wishes) : null })
    }
    for (let day = Math.max(joined, TRIAL.from); (day += 15 + random() * 90) < TRIAL.to;) {
      if (leaves > joined + 1) sell(day, person, 3, { needs_offer: true })
    }
  }
  for (let count = 0; count < GUEST_ORDERS; count++) {
    sell(random() * DAYS, `guest-${1 + Math.floor(random() * 300)}@example.com`, 1)
  }
  const past = happenings.filter(({ at }) => at < on(DAYS))
  return { people, happenings: past.sort((a, b) => a.at.getTime() - b.at.getTime()) }
}
