import type { Api } from "../api"

const REWARDS = [
  {
    name: "Free shipping",
    description: "We pay for the parcel.",
    point_cost: 400,
    benefit: { type: "discount", level: "shipping", percentage: 100 },
  },
  {
    name: "$10 off",
    description: "For a bigger basket.",
    point_cost: 800,
    min_order_values: { usd: 50 },
    voucher_valid_days: 90,
    benefit: { type: "discount", level: "order", amounts: { usd: 10 } },
  },
  {
    name: "An espresso at the roastery",
    description: "Show the code at the counter.",
    point_cost: 200,
    activation_minutes: 15,
    benefit: { type: "manual" },
  },
]

const OFFERS = [
  {
    name: "Every fifth order",
    description: "A stamp card that you cannot lose.",
    trigger: { type: "visits", threshold: 5 },
    award: { points: 250 },
  },
  {
    name: "Double points on Sundays",
    requires_activation: true,
    trigger: { type: "purchase", weekdays: ["sunday"] },
    award: { multiplier: 2 },
  },
  {
    name: "Bring a friend",
    description: "Your friend gets 200 points with their first order, too.",
    trigger: { type: "referral", friend_award: { points: 200 } },
    award: { points: 500 },
  },
  { name: "Happy birthday", trigger: { type: "birthday" }, award: { points: 100 } },
]

/** Adds the sample rewards and offers that are not there yet. */
export async function addListings(admin: Api): Promise<void> {
  for (const [kind, listings] of Object.entries({ rewards: REWARDS, offers: OFFERS })) {
    const path = `/admin/loyalty/${kind}`
    const known = (await admin.get<Record<string, { name: string }[]>>(path))[kind]
    for (const listing of listings) {
      if (!known.some(({ name }) => name === listing.name)) await admin.post(path, listing)
    }
  }
}
