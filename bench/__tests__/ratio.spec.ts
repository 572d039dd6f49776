import { median, type Pair, ratioOf, seededRandom, takeRounds, verdictOf } from "../ratio"

const random = seededRandom(7)

/** Ours takes `ratio` times as long. The machine's speed drifts, and each side has its own noise. */
function round(ratio: number, noise = 0.2): Pair {
  const machine = 100 * (1 + random() * noise)
  const jitter = () => Math.exp((random() + random() - 1) * noise)
  return [machine * ratio * jitter(), machine * jitter()]
}

const rounds = (count: number, ratio: number) => Array.from({ length: count }, () => round(ratio))
const plan = { atMost: 1.2, rounds: 10, maxRounds: 60 }

describe("a ratio of medians", () => {
  it("takes the middle of an odd or an even number of values", () => {
    expect([median([100, 9, 20]), median([100, 9, 20, 30])]).toEqual([20, 25])
  })

  it("keeps a round's two sides together, however the machine drifts", () => {
    const pairs = [10, 50, 20, 400, 35, 90].map((ms): Pair => [2 * ms, ms])

    expect(ratioOf(pairs)).toEqual({ ours: 85, baseline: 42.5, low: 2, high: 2, rounds: 6 })
  })

  it("gives the same rounds the same interval", () => {
    const pairs = rounds(20, 1.1)

    expect(ratioOf(pairs)).toEqual(ratioOf(pairs))
  })

  it("has the true ratio inside its interval in 90 to 99 of 100 runs", () => {
    const runs = Array.from({ length: 100 }, () => ratioOf(rounds(12, 1.1)))
    const covering = runs.filter(({ low, high }) => low <= 1.1 && 1.1 <= high)

    expect(covering.length).toBeGreaterThanOrEqual(90)
    expect(covering.length).toBeLessThanOrEqual(99)
  })

  it.each([
    [1.1, 1.2, 20, "met"],
    [1.1, 1.21, 20, "undecided"],
    [1.21, 1.3, 20, "missed"],
    [0.5, 0.6, 5, "undecided"],
  ])("judges %d to %d after %d rounds against 1.2 as %s", (low, high, count, verdict) => {
    expect(verdictOf({ ours: 1, baseline: 1, low, high, rounds: count }, 1.2)).toBe(verdict)
  })
})

describe("taking rounds", () => {
  it.each([
    [0.8, "met"],
    [1.8, "missed"],
  ])("stops at the first look when %d is far from the target", async (ratio, verdict) => {
    const result = await takeRounds(plan, async () => round(ratio))

    expect([result.rounds, verdictOf(result, 1.2)]).toEqual([10, verdict])
  })

  it("goes on to the most rounds while the ratio sits on the target", async () => {
    const result = await takeRounds(plan, async (n) => [n % 2 ? 110 : 130, 100])

    expect([result.rounds, verdictOf(result, 1.2)]).toEqual([60, "undecided"])
  })

  it("does not stop early on an interval that only just decides", async () => {
    const pairs = Array.from({ length: 20 }, (_, n): Pair => [n < 2 ? 130 : 110, 100])
    expect(verdictOf(ratioOf(pairs.slice(0, 10)), 1.2)).toBe("met")

    expect((await takeRounds(plan, async (n) => pairs[n])).rounds).toBe(20)
  })

  it("looks once at a row with no target", async () => {
    expect((await takeRounds({ ...plan, atMost: null }, async () => round(1.2))).rounds).toBe(10)
  })
})
