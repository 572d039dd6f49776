import type { ProductDraft, ShopOptions } from "../shop"
import type { Person } from "../shopper"

export interface SampleOrder {
  /** Quantities by SKU. */
  items: Record<string, number>
  /** Points spent on it. */
  points?: number
}

export interface SampleCustomer {
  person: Person
  /** Points given by staff before the first order. */
  gift?: { points: number; reason: string }
  orders: SampleOrder[]
}

export const SHOP: ShopOptions = { currency: "usd", country: "us", shippingPrice: 5 }

export const PRODUCTS: ProductDraft[] = [
  {
    title: "House blend",
    description: "Whole beans, roasted medium, with notes of cocoa and hazelnut.",
    variants: [
      { title: "250 g", sku: "BLEND-250", price: 12 },
      { title: "1 kg", sku: "BLEND-1000", price: 38 },
    ],
  },
  product("Stoneware mug", "MUG", 18, "Holds 350 ml. Safe in the dishwasher."),
  product("Paper filters", "FILTERS", 6.5, "A box of 100, unbleached."),
  product("Pour-over kettle", "KETTLE", 64, "A steel kettle with a narrow spout."),
  product("Burr grinder", "GRINDER", 149, "Forty settings, from espresso to cold brew."),
  product("Espresso machine", "ESPRESSO", 699, "A single boiler and a steam wand."),
]

export interface SampleTier {
  name: string
  description: string
  color: string
  /** The spend that reaches it. */
  from: number
  earn_multiplier: number
  promotion?: { code: string; percent: number }
}

export const TIERS: SampleTier[] = [
  {
    name: "Silver",
    description: "A quarter more points on every order.",
    color: "#a8b0bd",
    from: 250,
    earn_multiplier: 1.25,
  },
  {
    name: "Gold",
    description: "Half as many points again, and 5% off.",
    color: "#d4a72c",
    from: 1000,
    earn_multiplier: 1.5,
    promotion: { code: "GOLD-MEMBERS", percent: 5 },
  },
  {
    name: "Platinum",
    description: "Double points, and 10% off.",
    color: "#7c6fd6",
    from: 5000,
    earn_multiplier: 2,
    promotion: { code: "PLATINUM-MEMBERS", percent: 10 },
  },
]

export const CUSTOMERS: SampleCustomer[] = [
  {
    person: { email: "regular@example.com", first_name: "Regular", last_name: "Customer" },
    gift: { points: 500, reason: "Carried over from the paper stamp card" },
    orders: [
      { items: { KETTLE: 1, FILTERS: 2, "BLEND-250": 1 } },
      { items: { GRINDER: 1 } },
      { items: { "BLEND-1000": 1, MUG: 2 }, points: 400 },
    ],
  },
  {
    person: { email: "frequent@example.com", first_name: "Frequent", last_name: "Customer" },
    orders: [
      { items: { ESPRESSO: 2, GRINDER: 1 } },
      { items: { "BLEND-1000": 6, MUG: 12 } },
      { items: { "BLEND-1000": 8 }, points: 1000 },
    ],
  },
  {
    person: { email: "occasional@example.com", first_name: "Occasional", last_name: "Customer" },
    orders: [{ items: { "BLEND-250": 2, MUG: 1 } }],
  },
  { person: { email: "new@example.com", first_name: "New", last_name: "Customer" }, orders: [] },
]

export const SAMPLE_EMAILS: string[] = CUSTOMERS.map((customer) => customer.person.email)

function product(title: string, sku: string, price: number, description: string): ProductDraft {
  return { title, description, variants: [{ title: "Standard", sku, price }] }
}
