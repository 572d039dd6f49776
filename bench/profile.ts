import type { Profiler } from "node:inspector"
import { Api } from "../demo/api"
import type { BenchStore } from "./stores"

const REST = "The rest of Medusa and Node"

/** A sample counts for the innermost frame whose file, or else whose name, fits one of these. */
const PARTS: Record<string, RegExp> = {
  "Medusa's workflow engine": /@medusajs\/(workflow|orchestration)|parse-stringify|\/ulid\//,
  "The ORM and the SQL driver": /\/(@mikro-orm|knex|pg[\w-]*|dal)\//,
  "Medusa's amounts and totals": /bignumber\.js|\/totals\//,
  "The plugin's own code": /\.medusa\/server\/src\//,
  "Garbage collection": /^\(garbage collector\)$/,
  "Waiting for PostgreSQL": /^\(idle\)$/,
  [REST]: /node_modules|^\(root\)$/,
}

/** Milliseconds, by part. */
export type Profile = Record<string, number>

/** Samples a server's CPU while it does some work. */
export async function profile(store: BenchStore, work: () => Promise<unknown>): Promise<Profile> {
  const api = new Api(store.server.url)
  await api.post("/bench/profile")
  await work()
  const { nodes, samples = [], timeDeltas = [] } = await api.get<Profiler.Profile>("/bench/profile")

  const partOf = partsOfNodes(nodes)
  const times: Profile = Object.fromEntries(Object.keys(PARTS).map((part) => [part, 0]))
  // The first sample spans the profiler's own start.
  for (let at = 1; at < samples.length - 1; at++) {
    times[partOf.get(samples[at]) ?? REST] += timeDeltas[at + 1] / 1000
  }
  return times
}

/** A parent is listed before its children. */
function partsOfNodes(nodes: Profiler.ProfileNode[]): Map<number, string> {
  const parts = new Map<number, string>()
  for (const { id, callFrame, children = [] } of nodes) {
    const place = callFrame.url || callFrame.functionName
    const part = Object.keys(PARTS).find((it) => PARTS[it].test(place)) ?? parts.get(id) ?? REST
    for (const node of [id, ...children]) parts.set(node, part)
  }
  return parts
}

/** One line for each part, with its mean time in each list of profiles. */
export function tableOf(columns: Profile[][]): string {
  const mean = (all: Profile[], part: string): string =>
    (all.reduce((total, it) => total + it[part], 0) / all.length).toFixed(1).padStart(8)
  return Object.keys(PARTS)
    .map((part) => `    ${part.padEnd(30)}${columns.map((all) => mean(all, part)).join("")} ms`)
    .join("\n")
}
