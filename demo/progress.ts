import { Presets, SingleBar } from "cli-progress"

const HEARTBEAT_MS = 15_000

/** Says what is being done, that it is still going on, and how long it took. */
export async function step<T>(label: string, work: () => Promise<T>): Promise<T> {
  const start = performance.now()
  const seconds = (): number => Math.round((performance.now() - start) / 1000)
  console.log(`${label} ...`)
  const heartbeat = setInterval(() => console.log(`${label} ... ${seconds()} s`), HEARTBEAT_MS)
  try {
    const result = await work()
    console.log(`${label}: done in ${seconds()} s`)
    return result
  } finally {
    clearInterval(heartbeat)
  }
}

/** Shows a progress bar on standard error; without a terminal, a line now and then. */
export async function withBar<T>(
  label: string,
  total: number,
  work: (bar: SingleBar) => Promise<T>
): Promise<T> {
  const bar = new SingleBar(
    {
      format: `${label.padEnd(16)} {bar} {value}/{total}, {duration_formatted}, {eta_formatted} left`,
      barsize: 24,
      etaBuffer: 100,
      noTTYOutput: true,
      notTTYSchedule: HEARTBEAT_MS,
      linewrap: true,
    },
    Presets.shades_classic
  )
  bar.start(total, 0)
  try {
    return await work(bar)
  } finally {
    bar.stop()
  }
}
