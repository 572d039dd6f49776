import { lifetimeOf } from "../../../core/expiry"
import { decide, type Position } from "../../../core/imports/decide-row"
import { quoted } from "../../../core/imports/unreadable"
import { withoutYear } from "../../../core/yearless-birthday"
import { normalCode } from "../../../core/rewards/vouchers"
import type { Slice } from "../../../core/slices"
import { type Db, sql } from "../../../utils/sql"
import { readAccounts } from "../accounts/accounts"
import { ImportedStandings } from "../accounts/imported-standings"
import { Profiles } from "../accounts/profiles"
import type { Cause } from "../ledger/entries"
import type { Policy } from "../ledger/ledger"
import { Ledgers } from "../ledger/ledgers"
import { queueingEmails } from "../shared/queue-emails"
import { isWaitingKey } from "../shared/waiting-keys"
import { type ImportRecord, referenceOf, type RowState } from "./records"
import type { PlacedRow } from "./row-accounts"

export interface Outcome extends Partial<PlacedRow> {
  position: number
  state: RowState
  problem?: string
  moved?: number
  paid_before?: boolean
  slices?: Slice[]
  old_birthday?: string | null
}

type Decided = Outcome & PlacedRow

/** Some rows of an import, decided and written in one transaction. */
export class Batch {
  /** The customers whose tiers may change because of these rows. */
  tiersDue: string[] = []
  private readonly positions = new Map<string, Position>()

  constructor(
    private readonly db: Db,
    private readonly job: ImportRecord,
    private readonly policy: Policy,
    private readonly now: Date
  ) {}

  async forecast(rows: PlacedRow[]): Promise<Outcome[]> {
    const accounts = await readAccounts(this.db, customersOf(rows), this.now)
    for (const { customer_id, points } of accounts) {
      this.positionOf(customer_id).available = points
    }
    return (await this.decide(rows)).map((it) => ({
      ...it,
      state: it.state === "applied" ? "forecast" : it.state,
      birthday: undefined,
    }))
  }

  apply(rows: PlacedRow[]): Promise<Outcome[]> {
    const { db, job, policy, now } = this
    const work = async (ledgers: Ledgers): Promise<Outcome[]> => {
      for (const { customer_id } of rows) {
        this.positionOf(customer_id).available = ledgers.available(customer_id)
      }
      const usual = lifetimeOf(policy, now, null)
      const outcomes = await this.decide(rows)

      for (const outcome of outcomes) {
        const { customer_id, moved = 0, expires_at, position } = outcome
        const cause: Cause = {
          type: "adjust",
          reference: referenceOf(job),
          reference_id: job.id,
          reason: outcome.reason ?? job.settings.reason,
          note: job.settings.adjustment?.note,
          actor_id: job.actor_id,
          idempotency_key: `${job.id}:${position}`,
        }
        if (moved > 0) {
          const lifetime = expires_at === undefined ? usual : { expires_at, rolling_days: null }
          await ledgers.credit(customer_id, moved, { ...cause, lot_owner_id: job.id }, lifetime)
        } else if (moved < 0) {
          outcome.slices = await (await ledgers.of(customer_id)).collect(-moved, cause, policy)
        }
      }
      await this.setBirthdays(outcomes)
      await this.addStandings(outcomes)
      const paid = customersOf(outcomes.filter(({ moved = 0 }) => moved > 0))
      if (job.settings.notify && paid.length > 0) {
        await db.run(queueingEmails(paid, now, now))
      }
      return outcomes
    }
    const likelyBalances = new Map(rows.map((row) => [row.customer_id, Math.max(row.points, 0)]))
    return Ledgers.with(db, customersOf(rows), now, work, likelyBalances)
  }

  /** A row that is skipped as already paid still brings its other values. */
  private async decide(rows: PlacedRow[]): Promise<Decided[]> {
    await this.recall(rows)
    const rules = { ...this.job.settings, ...this.policy }
    const outcomes = rows.map((row): Decided => {
      const decision = decide(row, this.positionOf(row.customer_id), rules, this.now)
      const nothing = { birthday: undefined, standing: {}, warnings: [] }
      return { ...row, ...decision, ...(decision.state === "problem" && nothing) }
    })
    await this.dropTakenCodes(outcomes)
    return outcomes
  }

  /** Reads what this import and others have already done for these people. Gifts are not repeats. */
  private async recall(rows: PlacedRow[]): Promise<void> {
    if (this.job.source === "bulk_adjustment") {
      return
    }
    const owners = new Map(
      rows.flatMap(({ customer_id, former_ids }) =>
        [customer_id, ...former_ids].map((id): [string, string] => [id, customer_id])
      )
    )
    const earlier = await this.db.rows<
      Record<"import_id" | "customer_id" | "state", string> &
        Record<"row" | "points" | "moved", number>
    >(sql`
      select import_id, customer_id, state, row, points, moved
      from unnest(${[...owners.keys()]}::text[]) as customer (id), lateral (
        select * from loyalty_import_row where customer_id = customer.id order by position
      ) own
      where import_id not in (select id from loyalty_import where source = 'bulk_adjustment')`)
    for (const { import_id, customer_id, state, row, points, moved } of earlier) {
      const position = this.positionOf(owners.get(customer_id) ?? customer_id)
      if (import_id === this.job.id && ["applied", "forecast"].includes(state)) {
        position.earlier ??= { row, points }
        position.available += state === "forecast" ? moved : 0
      } else if (state === "applied") {
        position.paid.push(points)
      }
    }
  }

  private async dropTakenCodes(outcomes: Decided[]): Promise<void> {
    const codes = outcomes.flatMap(({ standing }) => standing.referral_code ?? [])
    if (codes.length === 0) {
      return
    }
    await this.db.run(sql`select pg_advisory_xact_lock(hashtext('loyalty_imported_codes'))`)
    const owners = await new ImportedStandings(this.db).codeOwners(codes)
    for (const { standing, warnings, customer_id, former_ids } of outcomes) {
      const code = standing.referral_code ?? ""
      const owner = owners.get(normalCode(code)) ?? customer_id
      if (owner !== customer_id) {
        delete standing.referral_code
        if (!former_ids.includes(owner)) {
          warnings.push(`The referral code was left out. Another customer has ${quoted(code)}.`)
        }
      } else if (code) {
        owners.set(normalCode(code), customer_id)
      }
    }
  }

  private async addStandings(outcomes: Decided[]): Promise<void> {
    const standings = outcomes
      .filter(({ standing }) => Object.keys(standing).length > 0)
      .map(({ standing, position, customer_id }) => ({ ...standing, position, customer_id }))
    await new ImportedStandings(this.db).add(this.job.id, standings, this.now)
    this.tiersDue = customersOf(standings.filter((it) => it.tier_id ?? it.spend)).filter(
      (id) => !isWaitingKey(id)
    )
  }

  private async setBirthdays(outcomes: Decided[]): Promise<void> {
    const dated = outcomes.filter((outcome) => outcome.birthday)
    if (dated.length > 0) {
      const profiles = new Profiles(this.db)
      const birthdays = await profiles.birthdays(customersOf(dated))
      for (const outcome of dated) {
        const old = birthdays.get(outcome.customer_id)
        // The same day without its year adds nothing.
        outcome.birthday = old && withoutYear(old) === outcome.birthday ? old : outcome.birthday
        outcome.old_birthday = old
        birthdays.set(outcome.customer_id, outcome.birthday ?? null)
      }
      await profiles.setBirthdays(birthdays)
    }
  }

  private positionOf(customerId: string): Position {
    const position = this.positions.get(customerId) ?? { available: 0, paid: [] }
    this.positions.set(customerId, position)
    return position
  }
}

function customersOf(rows: readonly { customer_id: string }[]): string[] {
  return [...new Set(rows.map((row) => row.customer_id))]
}
