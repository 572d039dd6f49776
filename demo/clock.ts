const RealDate = Date
let offset = 0

const now = (): number => RealDate.now() + offset

/**
 * Shifts `Date` and nothing else: the clock keeps ticking and timers are real. It never goes back,
 * not even between tests, because program versions and the sweep's position are dated.
 */
export const clock = {
  install(): void {
    globalThis.Date = RealDate.prototype.constructor = new Proxy(RealDate, {
      construct: (target, args, newTarget) =>
        Reflect.construct(target, args.length ? args : [now()], newTarget),
      get: (target, key) => (key === "now" ? now : Reflect.get(target, key)),
    })
  },

  advance({ days = 0, hours = 0, minutes = 0, seconds = 0 }): void {
    offset += (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000
  },

  moveTo(time: Date | string | number): void {
    const ahead = new RealDate(time).getTime() - now()
    if (!(ahead >= 0)) throw new Error(`The clock cannot go back to ${time}. Use clock.nextYear().`)
    offset += ahead
  },

  /** For a store from a saved database, before it boots: the clock goes on from when it was saved. */
  resumeAt(time: string): void {
    offset = new RealDate(time).getTime() - RealDate.now()
  },

  /** A year that lies wholly ahead, for tests that name dates. */
  nextYear: (): number => new RealDate(now()).getUTCFullYear() + 1,

  /** So many days from now, or ago if negative, as a route takes it. */
  inDays: (days: number): string => new RealDate(now() + days * 86_400_000).toISOString(),
}
