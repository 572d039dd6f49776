import { backingOf } from "../backing"

const june = (day) => new Date(Date.UTC(2025, 5, day))
const order = (amount, release_at, paid = release_at !== null) => ({ amount, release_at, paid })
const reaching = (needed) => (counted) => counted.reduce((n, it) => n + it.amount, 0) >= needed

it.each([
  { needed: 0, release_at: june(1), paid: true },
  { needed: 100, release_at: june(10), paid: true },
  { needed: 150, release_at: june(20), paid: true },
  { needed: 250, release_at: null, paid: false },
])(
  "an award that needs $needed of outstanding orders is released on $release_at",
  ({ needed, ...backing }) => {
    const outstanding = [order(100, june(20)), order(100, null), order(100, june(10))]
    expect(backingOf(outstanding, reaching(needed), june(1))).toEqual(backing)
  }
)
