import { type Coin, DAY, type Present, type Wallet } from "./wallet"

export interface Prize {
  id: string
  cost: number
  count: number
  days: number | null
  limit: number | null
  limitEach: number | null
  deleted: boolean
}

export interface Ticket {
  /** The module's id for it. */
  id?: string
  end: number
  reservedUntil: number
  held: boolean
  used: boolean
}

/** Vouchers that a customer got together, and the coins that paid for them. */
export interface Bundle {
  id?: string
  prize: Prize
  wallet: Wallet
  coins: (Coin | null)[]
  tickets: Ticket[]
  bought: boolean
  canceled: boolean
}

/** Every reward and voucher. A limit is counted afresh from the bundles each time. */
export class Kiosk {
  prizes: Prize[] = []
  bundles: Bundle[] = []
  /** Checkouts that use a reward and wait for their payment, and the orders that they became. */
  checkouts = []
  orders = []

  constructor(private readonly present: Present) {}

  given(prize: Prize, wallet?: Wallet) {
    return this.bundles.filter(
      (it) => it.prize === prize && !it.canceled && (wallet ?? it.wallet) === it.wallet
    ).length
  }

  /** The code that getting a prize is refused with, before any points are looked at. */
  refusal(prize: Prize, wallet: Wallet) {
    const isLeft =
      this.given(prize) < (prize.limit ?? Infinity) &&
      this.given(prize, wallet) < (prize.limitEach ?? Infinity)
    return prize.deleted ? "reward_not_found" : isLeft ? null : "reward_unavailable"
  }

  add(prize: Prize, wallet: Wallet, coins: Bundle["coins"], bought = true) {
    this.bundles.push({ prize, wallet, coins, bought, tickets: [], canceled: false })
    return this.bundles.at(-1)
  }

  print(bundle: Bundle, count: number, days: number | null) {
    const end = this.present.now + (days ?? Infinity) * DAY
    const blank = () => ({ end, reservedUntil: 0, held: false, used: false })
    bundle.tickets = Array.from({ length: count }, blank)
  }

  stateOf(bundle: Bundle, { used, held, end, reservedUntil }: Ticket) {
    if (bundle.canceled) return "canceled"
    if (used) return "used"
    if (held) return "active"
    if (end <= this.present.now) return "expired"
    return reservedUntil > this.present.now ? "active" : "available"
  }

  /** The code that using a ticket is refused with. */
  objection(bundle: Bundle, ticket: Ticket) {
    const state = ticket.held ? "used" : this.stateOf(bundle, ticket)
    return ["available", "active"].includes(state) ? null : `voucher_${state}`
  }
}
