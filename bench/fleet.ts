import { step } from "../demo/progress"
import { withClient } from "../demo/sql-client"
import { fill } from "./fill"
import { BenchStore, type StoreOptions } from "./stores"

/** The stores that the rows compare. Each is a filled copy of the seeded shop. */
export class Fleet {
  readonly large: BenchStore
  /** Has a tenth of the large one's accounts and entries, as have all the others. */
  readonly small: BenchStore
  /** Without the plugin. */
  readonly plain: BenchStore
  readonly smallWithWorker: BenchStore
  readonly plainWithWorker: BenchStore

  private running: BenchStore[] = []
  private copies = 0
  /** By number of accounts: a filled database that no server uses. */
  private readonly filled = new Map<number, string>()

  constructor(
    private readonly seededUrl: string,
    accounts: number
  ) {
    this.large = this.store(accounts, { plugin: true })
    this.small = this.store(accounts / 10, { plugin: true })
    this.plain = this.store(accounts / 10, { plugin: false })
    this.smallWithWorker = this.store(accounts / 10, { plugin: true, worker: true })
    this.plainWithWorker = this.store(accounts / 10, { plugin: false, worker: true })
  }

  /** A store with a database of its own, which is made when the store first starts. */
  store(accounts: number, options: StoreOptions): BenchStore {
    return new BenchStore(async () => this.copy(await this.filledWith(accounts)), options)
  }

  /** Runs just these stores. A server that has run more is faster, so they start afresh together. */
  async run(...stores: BenchStore[]): Promise<void> {
    const { running } = this
    if (stores.length === running.length && stores.every((it) => running.includes(it))) return
    await Promise.all(running.map((store) => store.stop()))
    for (const store of stores) await store.prepare()
    this.running = await Promise.all(stores.map((store) => store.start()))
  }

  private async filledWith(accounts: number): Promise<string> {
    const known = this.filled.get(accounts)
    if (known) return known
    const url = await this.copy(this.seededUrl)
    await step(`Filling ${accounts} accounts`, () => fill(url, accounts))
    this.filled.set(accounts, url)
    return url
  }

  /** Copies a database that nothing is connected to, and answers the copy's address. */
  private async copy(url: string): Promise<string> {
    const at = (pathname: string): string => Object.assign(new URL(url), { pathname }).href
    const [source, name] = [new URL(url).pathname.slice(1), `copy_${++this.copies}`]
    await withClient(at("template1"), (db) =>
      db.query(`create database ${name} template ${source} strategy file_copy`)
    )
    return at(name)
  }
}
