// A ratio of medians with its interval, and the rounds that it takes to decide a target.

const RESAMPLES = 4_000

/** With fewer rounds, even their whole range holds the true median less than 95% of the time. */
export const FEWEST_ROUNDS = 6

/**
 * Each look at the rounds so far is one more chance of a wrong verdict. So a run ends early only on
 * a far wider interval than the 95% that it reports.
 */
const EARLY_LEVEL = 0.995

/** One round's two measurements. */
export type Pair = readonly [ours: number, baseline: number]

export interface Interval {
  low: number
  high: number
}

export interface Ratio extends Interval {
  /** The two medians. */
  ours: number
  baseline: number
  rounds: number
}

export type Verdict = "met" | "missed" | "undecided"

export interface Plan {
  /** Null where there is no target. */
  atMost: number | null
  /** The rounds before the first look. They double while the target is undecided. */
  rounds: number
  maxRounds: number
}

export function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort()
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/**
 * The ratio of the medians, with a percentile bootstrap's interval. Rounds are drawn whole, so a
 * slow spell of the machine falls on both sides. The same rounds always give the same interval.
 */
export function ratioOf(pairs: readonly Pair[], level = 0.95): Ratio {
  const medians = (some: readonly Pair[]): number[] =>
    [0, 1].map((side) => median(some.map((pair) => pair[side])))
  const random = seededRandom(1)
  const ratios = Float64Array.from({ length: RESAMPLES }, () => {
    const [ours, baseline] = medians(pairs.map(() => pairs[Math.floor(random() * pairs.length)]))
    return ours / baseline
  }).sort()
  const tail = Math.floor((RESAMPLES * (1 - level)) / 2)
  const [ours, baseline] = medians(pairs)
  const [low, high] = [ratios[tail], ratios[RESAMPLES - 1 - tail]]
  return { ours, baseline, low, high, rounds: pairs.length }
}

export function verdictOf({ low, high, rounds }: Ratio, atMost: number): Verdict {
  if (rounds < FEWEST_ROUNDS) return "undecided"
  if (high <= atMost) return "met"
  return low > atMost ? "missed" : "undecided"
}

/** Takes rounds until they decide the target, or until the plan allows no more. */
export async function takeRounds(
  { atMost, rounds, maxRounds }: Plan,
  takeRound: (round: number) => Promise<Pair>
): Promise<Ratio> {
  const pairs: Pair[] = []
  for (let look = rounds; ; look = Math.min(look * 2, maxRounds)) {
    while (pairs.length < look) pairs.push(await takeRound(pairs.length))
    const isLast = atMost === null || look >= maxRounds
    if (isLast || verdictOf(ratioOf(pairs, EARLY_LEVEL), atMost) !== "undecided") {
      return ratioOf(pairs)
    }
  }
}

/** Numbers from 0 up to 1, by Park and Miller's generator. The seed is a positive integer. */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1
  let state = seed
  return () => (state = (state * 48_271) % modulus) / modulus
}
