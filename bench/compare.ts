import { setTimeout as sleep } from "node:timers/promises"
import { type Profile, profile } from "./profile"
import type { BenchStore } from "./stores"

const WARM_UP = 3
const QUIET_MS = 60

/** One thing to time. `prepare` is not timed, and answers the request that is. */
export interface Side {
  store: BenchStore
  prepare(round: number): Promise<() => Promise<unknown>> | (() => Promise<unknown>)
}

export interface Figures {
  ms: number
  /** Those that its subscribers send afterwards are included. */
  statements: number
}

/** Times the sides in turn, each going first as often as the others, and answers their medians. */
export async function compare(sides: Side[], rounds: number): Promise<Figures[]> {
  const samples = sides.map((): Figures[] => [])
  const warmUp = Math.max(WARM_UP, Math.floor(rounds / 4))
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < sides.length; turn++) {
      const index = (round + turn) % sides.length
      const figures = await sample(sides[index], round)
      if (round >= warmUp) samples[index].push(figures)
    }
  }
  return samples.map((all) => ({
    ms: median(all.map(({ ms }) => ms)),
    statements: median(all.map(({ statements }) => statements)),
  }))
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

export function median(values: number[]): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)]
}

async function sample({ store, prepare }: Side, round: number): Promise<Figures> {
  const request = await prepare(round)
  const before = await quiet(store)
  const start = performance.now()
  await request()
  const ms = performance.now() - start
  return { ms, statements: (await quiet(store)) - before }
}

/** Waits until the store has stopped talking to its database, and answers its count. */
async function quiet(store: BenchStore): Promise<number> {
  for (let last = (await store.vitals()).statements; ;) {
    await sleep(QUIET_MS)
    const { statements } = await store.vitals()
    if (statements === last) return statements
    last = statements
  }
}
