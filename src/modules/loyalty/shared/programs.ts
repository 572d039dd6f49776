import { DEFAULT_SETTINGS, type Program } from "../../../core/program"
import type { ZoneHistory } from "../../../core/reports/time-zones"
import { type Db, json, sql } from "../../../utils/sql"
import type { Rate } from "../../../wire/points"

/** Until it is first saved or used, the program has no rates of its own. */
export type StoredProgram = Omit<Program, "rates"> & { rates?: Rate[] }

interface VersionRow {
  settings: Partial<Program>
}

/** The program's dated versions. */
export class Programs {
  constructor(private readonly db: Db) {}

  async current(): Promise<StoredProgram> {
    return currentProgram(this.db)
  }

  /** The version that was in force at some time. Null before the install. */
  async at(time: Date): Promise<StoredProgram | null> {
    const version = await this.db.row<VersionRow>(sql`
      select settings from loyalty_program where effective_at <= ${time}
      order by sequence desc limit 1`)
    return version || (await this.installedAt()) <= time ? withDefaults(version) : null
  }

  /** The install's time. A database that a test runner has emptied counts as installed in 1970. */
  async installedAt(): Promise<Date> {
    const first = await this.db.row<{ effective_at: Date }>(sql`
      select effective_at from loyalty_program order by sequence limit 1`)
    return first?.effective_at ?? new Date(0)
  }

  /** Each time zone that the program has had, with the time when it was set. */
  async timeZones(): Promise<ZoneHistory> {
    const { time_zone } = DEFAULT_SETTINGS
    const versions = await this.db.rows<ZoneHistory[number]>(sql`
      select effective_at as since, coalesce(settings ->> 'time_zone', ${time_zone}) as time_zone
      from loyalty_program order by sequence`)
    const changes = versions.filter((it, at) => it.time_zone !== versions[at - 1]?.time_zone)
    return changes.length > 0 ? changes : [{ since: new Date(0), time_zone }]
  }

  /** The first rate that a currency had after some time. */
  async nextRate(currencyCode: string, after: Date): Promise<Rate | undefined> {
    const next = await this.db.row<{ rate: Rate }>(sql`
      select rate from loyalty_program, jsonb_array_elements(settings -> 'rates') rate
      where effective_at > ${after} and rate ->> 'currency_code' = ${currencyCode}
      order by sequence limit 1`)
    return next?.rate
  }

  /** Each value that a point has had in a currency, oldest first, with the time when it was set. */
  async pointValues(currencyCode: string): Promise<{ since: Date; rate: Rate }[]> {
    const rates = await this.db.rows<{ since: Date; rate: Rate }>(sql`
      select effective_at as since, rate
      from loyalty_program, jsonb_array_elements(settings -> 'rates') rate
      where rate ->> 'currency_code' = ${currencyCode} order by sequence`)
    return rates.filter(({ rate }, at) => rate.point_value !== rates[at - 1]?.rate.point_value)
  }

  /** The customer groups that any version has excluded. */
  async everExcludedGroups(): Promise<string[]> {
    const rows = await this.db.rows<{ id: string }>(sql`
      select distinct jsonb_array_elements_text(settings -> 'excluded_customer_group_ids') as id
      from loyalty_program`)
    return rows.map(({ id }) => id)
  }

  /** Fixes the rates of the install's version, so that a new default currency cannot move them. */
  async pinRates(rates: Rate[]): Promise<void> {
    await this.db.run(sql`
      with first as (
        insert into loyalty_program (effective_at, settings)
        select ${new Date(0)}, ${json({ rates })} where not exists (select from loyalty_program)
      )
      update loyalty_program set settings = settings || ${json({ rates })}
      where settings -> 'rates' is null`)
  }

  /** Adds a version that differs from the current one by these fields, and returns its id. */
  async save(changes: Partial<Program>, actorId: string | null, now: Date): Promise<number> {
    return this.db.transaction(async (db) => {
      await db.run(sql`lock table loyalty_program in share row exclusive mode`)
      const settings = { ...(await currentProgram(db)), ...changes }
      const { sequence } = await db.one<{ sequence: number }>(sql`
        insert into loyalty_program (effective_at, settings, actor_id)
        values (${now}, ${json(settings)}, ${actorId}) returning sequence`)
      return sequence
    })
  }

  async discard(version: number): Promise<void> {
    await this.db.run(sql`delete from loyalty_program where sequence = ${version}`)
  }
}

export const CURRENT_TIME_ZONE = sql`coalesce(
  (select settings ->> 'time_zone' from loyalty_program order by sequence desc limit 1),
  ${DEFAULT_SETTINGS.time_zone}
)`

export async function currentProgram(db: Db): Promise<StoredProgram> {
  return withDefaults(
    await db.row<VersionRow>(sql`
      select settings from loyalty_program order by sequence desc limit 1`)
  )
}

function withDefaults(version: VersionRow | undefined): StoredProgram {
  return { ...DEFAULT_SETTINGS, ...version?.settings }
}
