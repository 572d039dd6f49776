import { spawn, type SpawnOptions } from "node:child_process"
import { appendFileSync } from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"

const KEPT_OUTPUT_CHARS = 20_000
const STOP_GRACE_MS = 15_000

export interface ChildOptions extends Pick<SpawnOptions, "cwd" | "env" | "uid" | "gid"> {
  /** What error messages call the program. */
  name: string
  /** The signal that asks it to stop; SIGTERM by default. */
  stopSignal?: NodeJS.Signals
  /** All output is appended here, besides the tail kept in memory. */
  logFile?: string
  /** Open files or folders, which the program gets as its descriptors 3 and up. */
  descriptors?: number[]
}

const running = new Set<Child>()

// The last resort: no server may outlive a parent that ends without having stopped it.
process.once("exit", () => running.forEach((child) => void child.stop()))

/** A program that this process started, with the tail of its output for error messages. */
export class Child {
  /** Resolves with the exit code, or with null if a signal ended it or it never started. */
  readonly exited: Promise<number | null>
  private readonly process: ReturnType<typeof spawn>
  private tail = ""

  constructor(
    command: string,
    args: string[],
    private readonly options: ChildOptions
  ) {
    const { cwd, env, uid, gid, descriptors = [] } = options
    const stdio: SpawnOptions["stdio"] = ["ignore", "pipe", "pipe", ...descriptors]
    this.process = spawn(command, args, { cwd, env, uid, gid, stdio })
    running.add(this)
    this.process.stdout?.setEncoding("utf8").on("data", (text: string) => this.record(text))
    this.process.stderr?.setEncoding("utf8").on("data", (text: string) => this.record(text))
    this.process.on("error", (error) => this.record(error.message))
    this.exited = new Promise((resolve) => {
      this.process.once("close", (code) => {
        running.delete(this)
        resolve(code)
      })
    })
  }

  get pid(): number | undefined {
    return this.process.pid
  }

  get output(): string {
    return this.tail
  }

  /** Waits until `isReady`. Stops the program and rejects if it ends first or takes too long. */
  async waitUntil(isReady: () => boolean | Promise<boolean>, timeoutMs: number): Promise<void> {
    const deadline = performance.now() + timeoutMs
    while (!(await isReady())) {
      if (!running.has(this)) throw this.failure("ended before it was ready")
      if (performance.now() > deadline) {
        await this.stop()
        throw this.failure(`was not ready after ${timeoutMs / 1000} s`)
      }
      await sleep(50)
    }
  }

  /** Asks the program to stop, and kills it if it has not within the grace period. */
  async stop(signal: NodeJS.Signals = this.options.stopSignal ?? "SIGTERM"): Promise<void> {
    this.process.kill(signal)
    const timer = setTimeout(() => this.process.kill("SIGKILL"), STOP_GRACE_MS)
    await this.exited
    clearTimeout(timer)
  }

  failure(what: string): Error {
    return new Error(`${this.options.name} ${what}. Its last output:\n${this.tail.trim()}`)
  }

  private record(text: string): void {
    this.tail = (this.tail + text).slice(-KEPT_OUTPUT_CHARS)
    if (this.options.logFile) appendFileSync(this.options.logFile, text)
  }
}

/** Runs a program to its end and answers the tail of its output. Rejects unless it exits 0. */
export async function run(command: string, args: string[], options: ChildOptions): Promise<string> {
  const child = new Child(command, args, options)
  if ((await child.exited) !== 0) throw child.failure("failed")
  return child.output
}

/** Stops every program still running, the youngest first, so a database outlasts its clients. */
export async function stopChildren(): Promise<void> {
  for (const child of [...running].reverse()) await child.stop()
}
