// The model imports nothing from the plugin. It keeps every point as a coin of its own, and counts
// time in UTC milliseconds, so that it can be checked by reading it.

export const HOUR = 3_600_000
export const DAY = 24 * HOUR

/** Coins given together are the same object, so they end, and are postponed, together. */
export interface Coin {
  end: number
  rollingDays?: number
  /** Its end before any purchase postponed it. */
  firstEnd?: number
  /** The purchase that earned it. */
  origin?: object
  /** Of two coins that end together, the older is spent first. */
  serial: number
}

/** What the model needs to know of the present. */
export interface Present {
  now: number
  program: { allow_negative_balance: boolean; expiry }
  note(what: string): void
}

export class Wallet {
  private coins: Coin[] = []
  private minted: Coin[] = []
  private lapsed: Coin[] = []
  private debt = 0
  private readonly purchases = new Map<object, number>()
  shortfall = 0

  constructor(
    readonly id: string,
    private readonly present: Present
  ) {}

  get points() {
    return this.live().length - this.debt
  }

  get nextExpiry() {
    const end = this.live()[0]?.end ?? Infinity
    const points = this.coins.filter((coin) => coin.end === end).length
    return end === Infinity ? null : { points, expires_at: new Date(end).toISOString() }
  }

  /** The end of points that are earned at some time, under some rule. */
  lifetime(expiry, at: number): Pick<Coin, "end" | "rollingDays"> {
    if (!expiry) return { end: Infinity }
    if (expiry.mode === "age") return { end: at + expiry.days * DAY }
    if (expiry.mode === "inactivity") {
      return { end: Math.max(at, this.lastActive) + expiry.days * DAY, rollingDays: expiry.days }
    }
    const year = new Date(at).getUTCFullYear()
    const ends = [year, year + 1].map((it) => Date.UTC(it, expiry.month - 1, expiry.day) + DAY)
    return { end: ends.find((end) => end > at) }
  }

  /** New points repay a debt. Only those that had been taken back repay a shortfall. */
  give(points: number, kind: Omit<Coin, "serial">, takenBack = 0) {
    const coins = Array(points).fill(this.mint(kind))
    this.coins.push(...(kind.end > this.present.now ? this.repay(coins, takenBack) : coins))
  }

  /** Answers null, and takes nothing, if there are too few. */
  spend(points: number) {
    return points > Math.max(this.points, 0) ? null : this.live().splice(0, points)
  }

  /** Takes points that are owed. A coin that is not there is null. */
  collect(points: number, first?: object): (Coin | null)[] {
    const own = (coin: Coin) => Number(first !== undefined && coin.origin === first)
    const taken = this.live()
      .sort((a, b) => own(b) - own(a))
      .splice(0, points)
    const missing = points - taken.length
    const kind = this.present.program.allow_negative_balance ? "debt" : "shortfall"
    this[kind] += missing
    if (missing > 0) this.present.note(kind)
    return [...taken, ...Array(missing).fill(null)]
  }

  /** Takes back what a purchase earned, but not what has already expired of it. */
  takeBack(points: number, origin: object) {
    this.live()
    const own = this.lapsed.filter((coin) => coin.origin === origin)
    const spared = own.splice(0, points).length
    this.lapsed = [...this.lapsed.filter((coin) => coin.origin !== origin), ...own]
    if (spared > 0) this.present.note("expired points spared")
    this.collect(points - spared, origin)
  }

  /** Puts coins back with their old end, or with so many days if that is later. */
  giveBack(coins: (Coin | null)[], minDays = -Infinity) {
    const { now, program } = this.present
    const renewed = new Map<Coin | null, Coin>()
    for (const coin of this.repay(coins, coins.length)) {
      const old = coin ?? this.lifetime(program.expiry, now)
      const end = Math.max(old.end, now + minDays * DAY)
      if (!renewed.has(coin))
        renewed.set(coin, coin?.end === end ? coin : this.mint({ ...old, end }))
      this.coins.push(renewed.get(coin))
    }
  }

  /** A purchase postpones coins that end through inactivity, even those that are spent. */
  notePurchase(purchase: object, at: number) {
    this.purchases.set(purchase, at)
    for (const coin of this.rolling) coin.end = Math.max(coin.end, at + coin.rollingDays * DAY)
  }

  /** A purchase that is cancelled, or is now another's, postpones nothing. */
  forgetPurchase(purchase: object) {
    if (!this.purchases.delete(purchase)) return
    for (const coin of this.rolling) {
      const postponed = Math.max(coin.firstEnd, this.lastActive + coin.rollingDays * DAY)
      coin.end = Math.min(coin.end, postponed)
    }
  }

  private get lastActive() {
    return Math.max(...this.purchases.values())
  }

  private get rolling() {
    return this.minted.filter((coin) => coin.rollingDays && coin.end > this.present.now)
  }

  private mint(kind: Omit<Coin, "serial">) {
    this.minted.push({ ...kind, firstEnd: kind.end, serial: this.minted.length })
    return this.minted.at(-1)
  }

  private repay<T>(coins: T[], towardsShortfall: number) {
    const shortfall = Math.min(towardsShortfall, this.shortfall)
    const debt = Math.min(coins.length - shortfall, this.debt)
    this.shortfall -= shortfall
    this.debt -= debt
    return coins.slice(shortfall + debt)
  }

  /** The coins that have not ended, in the order in which they are spent. */
  private live() {
    const ended = (coin: Coin) => coin.end <= this.present.now
    this.lapsed.push(...this.coins.filter(ended))
    this.coins = this.coins.filter((coin) => !ended(coin))
    return this.coins.sort((a, b) => a.end - b.end || a.serial - b.serial)
  }
}
