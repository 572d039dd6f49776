import { Random } from "../../../integration-tests/simulation/random"
import { liftsOf } from "../holdouts"

/** Four in ten spend nothing. The others' spend is log-normal, so a few make most of the revenue. */
function skewedSpends(customers) {
  const random = new Random(1)
  const uniform = () => random.between(1, 1e9) / 1e9
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform())
  const spend = () => (random.chance(40) ? 0 : 50 * Math.exp(1.5 * normal()))
  return new Map(Array.from({ length: customers }, (_, n) => [`cus_${n}`, spend()]))
}

it.each([
  { customers: 1_000, share: 0.05 },
  { customers: 600, share: 0.2 },
  { customers: 100, share: 0.5 },
])(
  "covers zero in 90 to 99% of 200 holdouts that change nothing: $share of $customers",
  ({ customers, share }) => {
    const lifts = liftsOf(skewedSpends(customers), share, 200)

    const covering = lifts.filter(({ low, high }) => low <= 0 && high >= 0).length

    expect(covering).toBeGreaterThanOrEqual(180)
    expect(covering).toBeLessThanOrEqual(198)
  }
)

it("finds an offer that raises spend by half, and its interval holds the true difference", () => {
  const spends = skewedSpends(10_000)
  const planted = (0.5 * [...spends.values()].reduce((a, b) => a + b)) / spends.size

  const lifts = liftsOf(spends, 0.5, 10, 0.5)

  expect(lifts.filter(({ low }) => low > 0)).toHaveLength(10)
  expect(lifts.filter(({ low, high }) => low < planted && planted < high).length).toBeGreaterThan(7)
})
