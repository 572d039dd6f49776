import { setTimeout as sleep } from "node:timers/promises"

/** The result of some work, or `otherwise` if it takes too long. The work is not stopped. */
export async function waitAtMost<Result>(
  ms: number,
  work: Promise<Result>,
  otherwise: Result
): Promise<Result> {
  const impatience = new AbortController()
  try {
    return await Promise.race([work, sleep(ms, otherwise, { signal: impatience.signal })])
  } finally {
    impatience.abort()
  }
}
