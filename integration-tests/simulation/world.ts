import type LoyaltyModuleService from "../../src/modules/loyalty/service"
import { PROGRAM } from "../support"
import type { Facts, OrderBooks } from "./model/order"
import { DAY, Wallet } from "./model/wallet"
import { Random } from "./random"

/** Does one thing to both the module and the model. Answers false if there is nothing to do it to. */
export interface Operation {
  weight: number
  run(world: World): Promise<void | false> | void | false
}

export interface Order {
  id: string
  facts: Facts
  books: OrderBooks
  /** Only for an order that came from a cart. A till's purchase has none. */
  cartId?: string
}

const CUSTOMERS = 5

/** The module and the model, side by side at one moment. */
export class World {
  readonly random: Random
  now = Math.ceil(Date.now() / DAY) * DAY
  program = PROGRAM
  /** The customers who are shopping now. Earlier ones are still in `everyone`. */
  shoppers: Wallet[]
  everyone: Wallet[] = []
  orders: Order[] = []
  /** Checkouts that are waiting for their payment. */
  checkouts = []
  /** Events on their way, each naming its order. */
  inFlight: Order[] = []
  /** Orders that changed since the last sweep. */
  unswept = new Set<Order>()
  /** How often each operation and each rare turn has happened. */
  tally: Record<string, number> = {}
  private ids = 0

  constructor(
    readonly loyalty: LoyaltyModuleService,
    seed: number
  ) {
    this.random = new Random(seed)
    this.shoppers = Array.from({ length: CUSTOMERS }, () => this.newCustomer())
  }

  get date() {
    return new Date(this.now)
  }

  newId(prefix: string) {
    return `${prefix}_${++this.ids}`
  }

  newCustomer() {
    this.everyone.push(new Wallet(this.newId("cus"), this))
    return this.everyone.at(-1)
  }

  anyShopper() {
    return this.random.pick(this.shoppers)
  }

  /** One of the latest orders that meet a condition. */
  recentOrder(condition: (order: Order) => unknown) {
    return this.random.pick(this.orders.slice(-25).filter(condition))
  }

  note(what: string) {
    this.tally[what] = (this.tally[what] ?? 0) + 1
  }

  /** Answers what the module answers. It must refuse with this code, or not at all if there is none. */
  async expecting<T>(code: string | null, call: Promise<T>): Promise<T | undefined> {
    if (!code) return call
    await expect(call).rejects.toMatchObject({ code })
    this.note(code)
  }

  async expectAgreement(wallets: Wallet[]) {
    const pending = new Map<Wallet, number>()
    for (const { books } of this.orders.filter((order) => order.books.pending > 0)) {
      pending.set(books.heard.owner, (pending.get(books.heard.owner) ?? 0) + books.pending)
    }
    const accounts = await Promise.all(
      wallets.map(({ id }) => this.loyalty.accounts.read(id, this.date))
    )
    expect(accounts).toMatchObject(
      wallets.map((wallet) => ({
        customer_id: wallet.id,
        points: wallet.points,
        pending_points: pending.get(wallet) ?? 0,
        next_expiry: wallet.nextExpiry,
        shortfall: wallet.shortfall,
      }))
    )
  }
}
