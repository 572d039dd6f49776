import type { MedusaContainer } from "@medusajs/framework/types"
import { loggerOf, loyaltyOf } from "../../medusa/services"
import type { Failure } from "../../modules/loyalty/sweep-state"
import { messageOf } from "../../utils/errors"

export const BATCH = 100

const REMEMBERED_FAILURES = 10_000

/** Runs the workflow that reconciles an order. Returns 1 if the order has a purchase. */
export type ReconcileOrder = (container: MedusaContainer, orderId: string) => Promise<number>

/** One pass of the sweep: its clock, its time to stop, and what has failed in it. */
export class SweepRun {
  readonly failures: Failure[] = []
  /** Orders and holds newer than this may belong to a checkout that is still running. */
  readonly horizon: Date
  private readonly startedAt = performance.now()

  private constructor(
    readonly container: MedusaContainer,
    readonly now: Date,
    /** Null does all the work, however long it takes. */
    readonly budgetMs: number | null,
    readonly reconcileOrder: ReconcileOrder,
    private readonly failedBefore: Set<string>
  ) {
    const { settle_after_seconds } = loyaltyOf(container).options
    this.horizon = new Date(now.getTime() - settle_after_seconds * 1000)
  }

  static async start(
    container: MedusaContainer,
    budgetMs: number | null,
    reconcileOrder: ReconcileOrder
  ): Promise<SweepRun> {
    const failures = await loyaltyOf(container).sweepState.failures(null, REMEMBERED_FAILURES)
    return new SweepRun(
      container,
      new Date(),
      budgetMs,
      reconcileOrder,
      new Set(failures.map((it) => it.subject))
    )
  }

  /** Whether to start a further batch. Every task gets its first, so a backlog starves no other. */
  get hasTime(): boolean {
    return this.budgetMs === null || performance.now() - this.startedAt < this.budgetMs
  }

  /** Does one piece of work and returns its count. A failure is recorded, and counts 0. */
  async attempt(kind: string, id: string, work: () => Promise<number>): Promise<number> {
    const subject = `${kind}:${id}`
    const { sweepState } = loyaltyOf(this.container)
    if (this.failures.some((failure) => failure.subject === subject)) {
      return 0
    }
    try {
      const count = await work()
      if (this.failedBefore.delete(subject)) {
        await sweepState.clearFailures([subject])
      }
      return count
    } catch (error) {
      const failure = { subject, message: messageOf(error) }
      loggerOf(this.container).error(`The loyalty sweep failed at ${subject}: ${failure.message}`)
      this.failures.push(failure)
      await sweepState.noteFailure(failure, this.now)
      return 0
    }
  }

  /** Works through whatever is due, in batches, and tries each thing once. */
  async drain(
    kind: string,
    due: (except: string[]) => Promise<string[]>,
    work: (id: string) => Promise<number>
  ): Promise<number> {
    const stillDue: string[] = []
    const tried = new Set<string>()
    let count = 0
    do {
      const ids = await due(stillDue)
      if (ids.length === 0) {
        break
      }
      for (const id of ids) {
        if (tried.has(id)) {
          stillDue.push(id)
        } else {
          tried.add(id)
          count += await this.attempt(kind, id, () => work(id))
        }
      }
    } while (this.hasTime)
    return count
  }

  /** Repeats a batch until it does nothing. */
  async repeat(batch: () => Promise<number>): Promise<number> {
    let count = 0
    let done: number
    do {
      done = await batch()
      count += done
    } while (done > 0 && this.hasTime)
    return count
  }
}
