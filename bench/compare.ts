import { setTimeout as sleep } from "node:timers/promises"
import { type Profile, profile } from "./profile"
import { median, type Pair, type Plan, type Ratio, takeRounds } from "./ratio"
import type { BenchStore } from "./stores"

const WARM_UP = 3
const QUIET_MS = 60

/** One thing to time. `prepare` is not timed, and answers the request that is. */
export interface Side {
  store: BenchStore
  prepare(round: number): Promise<() => Promise<unknown>> | (() => Promise<unknown>)
}

export interface Comparison extends Ratio {
  /** Each side's median. Those that its subscribers send afterwards are included. */
  statements: number[]
}

/** Times the sides in turn, each going first as often as the other. */
export async function compare(sides: [Side, Side], plan: Plan): Promise<Comparison> {
  const counts: number[][] = [[], []]
  async function takeRound(round: number): Promise<Pair> {
    const times: [number, number] = [0, 0]
    for (const index of round % 2 ? [1, 0] : [0, 1]) {
      const { ms, statements } = await sample(sides[index], round)
      times[index] = ms
      counts[index].push(statements)
    }
    return times
  }

  const warmUp = Math.max(WARM_UP, Math.floor(plan.rounds / 4))
  for (let round = 0; round < warmUp; round++) await takeRound(round)
  const ratio = await takeRounds(plan, (round) => takeRound(warmUp + round))
  return { ...ratio, statements: counts.map((all) => Math.round(median(all.slice(warmUp)))) }
}

/** The CPU profiles of each side's requests. Profiling slows them, so it is apart from timing. */
export async function profileSides(sides: Side[], rounds: number): Promise<Profile[][]> {
  const profiles = sides.map((): Profile[] => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, { store, prepare }] of sides.entries()) {
      const request = await prepare(round)
      await quiet(store)
      profiles[index].push(await profile(store, request))
      await quiet(store)
    }
  }
  return profiles
}

async function sample(
  { store, prepare }: Side,
  round: number
): Promise<{ ms: number; statements: number }> {
  const request = await prepare(round)
  const before = await quiet(store)
  const start = performance.now()
  await request()
  const ms = performance.now() - start
  return { ms, statements: (await quiet(store)) - before }
}

/** Waits until the store has stopped talking to its database, and answers its count. */
export async function quiet(store: BenchStore): Promise<number> {
  for (let last = await store.statements(); ;) {
    await sleep(QUIET_MS)
    const statements = await store.statements()
    if (statements === last) return statements
    last = statements
  }
}
