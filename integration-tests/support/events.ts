import { setImmediate as nextTurn } from "node:timers/promises"

export interface BusEvent {
  name: string
  data
}

/** Stands between Medusa's local event bus and its subscribers. */
export class Events {
  /** Everything emitted during this test, whether or not it was delivered. */
  log: BusEvent[] = []
  /** What subscribers threw, which the bus would only log. */
  errors: unknown[] = []
  private running = new Set<Promise<unknown>>()
  private withheld: BusEvent[] | null = null
  private emitter

  constructor(bus) {
    this.emitter = bus.eventEmitter_
    // With a listener on "*", every event is emitted under that name, subscribed to or not.
    this.emitter.on("*", () => undefined)
    this.emitter.emit = (name, event) => {
      if (name !== "*") return
      this.log.push(event)
      if (this.withheld) this.withheld.push(event)
      else this.start(event)
    }
    bus.logger_ = { info() {}, warn() {}, error: (error) => this.errors.push(error) }
  }

  /** The payloads of this test's events of one name. */
  named(name: string) {
    return this.log.filter((event) => event.name === name).map((event) => event.data)
  }

  /** Waits until every subscriber has finished, and those of the events that they emitted. */
  async settle() {
    do {
      await Promise.all(this.running)
      await nextTurn()
    } while (this.running.size > 0)
  }

  /** Runs an action with its events lost. They are answered, to be delivered late or twice. */
  async withhold<T>(action: () => Promise<T>) {
    const events: BusEvent[] = (this.withheld = [])
    try {
      const result = await action()
      await this.settle()
      return { result, events }
    } finally {
      this.withheld = null
    }
  }

  /** Runs an action whose events never arrive. */
  async drop<T>(action: () => Promise<T>) {
    return (await this.withhold(action)).result
  }

  /** Runs an action, then delivers two copies of each of its events at the same moment. */
  async double<T>(action: () => Promise<T>) {
    const { result, events } = await this.withhold(action)
    for (const event of [...events, ...events]) this.start(event)
    await this.settle()
    return result
  }

  /** Delivers events one after another. */
  async deliver(events: BusEvent[]) {
    for (const event of events) {
      this.start(event)
      await this.settle()
    }
  }

  private start(event: BusEvent) {
    for (const listener of [event.name, "*"].flatMap((name) => this.emitter.listeners(name))) {
      const work = Promise.resolve(listener(event)).finally(() => this.running.delete(work))
      this.running.add(work)
    }
  }
}
