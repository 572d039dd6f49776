import { constants } from "node:os"
import { stopChildren } from "./child"

/**
 * Runs a command-line program. However it ends, what it started is stopped first, and a failure
 * is printed without a stack trace.
 */
export function runProgram(main: () => Promise<void>): void {
  let ending = false
  async function end(exitCode: number, message?: string): Promise<void> {
    if (ending) return
    ending = true
    if (message) console.error(`\n${message}`)
    await stopChildren()
    process.exit(exitCode)
  }

  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => void end(128 + constants.signals[signal], "Stopping."))
  }
  main().then(
    () => end(0),
    (error: unknown) => end(1, error instanceof Error ? error.message : String(error))
  )
}
