import type { Logger } from "@medusajs/framework/types"
import { MEDUSA_VERSION, untestedVersionWarning } from "../../utils/medusa-version"
import type { ResolvedOptions } from "./options"

type StartupTask = (options: ResolvedOptions, logger: Logger) => void | Promise<void>

const tasks: StartupTask[] = []

/** Lets the workflows, which Medusa loads earlier, act once every file of the store has loaded. */
export function atStartup(task: StartupTask): void {
  tasks.push(task)
}

export async function runStartupTasks(options: ResolvedOptions, logger: Logger): Promise<void> {
  const warning = untestedVersionWarning(MEDUSA_VERSION)
  if (warning) {
    logger.warn(warning)
  }
  try {
    await Promise.all(tasks.splice(0).map((task) => task(options, logger)))
  } catch (error) {
    // Medusa swallows what a start hook throws, and would serve checkouts with no guard.
    logger.error(error instanceof Error ? error.message : String(error))
    process.exit(1)
  }
}
