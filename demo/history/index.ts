import { exec, type Project } from "../medusa"
import type { Notes } from "../notes"

/** Adds a year of history to a running store that has the sample products, listings and settings. */
export function writeHistory(project: Project, until = new Date().toISOString()): Promise<void> {
  // What a crash loses is written again, so no commit has to wait for the disk.
  const env = { ...project.env, PGOPTIONS: "-c synchronous_commit=off" }
  return exec({ ...project, env }, "write-history", { until })
}

/** Writes the history that seeding has asked for, or goes on with one that was interrupted. */
export async function writeHistoryOnce(project: Project, notes: Notes): Promise<void> {
  const until = await notes.get("history")
  if (until === undefined || until === "done") return
  console.log("\nA year of sample history is being written, which takes about a minute.")
  try {
    await writeHistory(project, until)
    await notes.set("history", "done")
    console.log("The sample history is complete.")
  } catch {
    console.log("The sample history has stopped, and goes on at the next start. See the log.")
  }
}
