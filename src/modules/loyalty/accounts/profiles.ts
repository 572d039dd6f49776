import { type Db, sql } from "../../../utils/sql"

export interface Profile {
  customer_id: string
  /** A day of the calendar, such as `1990-12-31`. It has no time zone. */
  birthday: string | null
}

/** What the program knows about a customer beyond their points. */
export class Profiles {
  constructor(private readonly db: Db) {}

  /** A customer who has told us nothing has an empty profile. */
  async get(customerId: string): Promise<Profile> {
    const profile = await this.db.row<Profile>(sql`
      select customer_id, to_char(birthday, 'YYYY-MM-DD') as birthday from loyalty_profile
      where customer_id = ${customerId}`)
    return profile ?? { customer_id: customerId, birthday: null }
  }

  /** By customer, for those who have a profile. */
  async birthdays(customerIds: string[]): Promise<Map<string, string | null>> {
    const profiles = await this.db.rows<Profile>(sql`
      select customer_id, to_char(birthday, 'YYYY-MM-DD') as birthday from loyalty_profile
      where customer_id = any(${customerIds})`)
    return new Map(profiles.map((profile) => [profile.customer_id, profile.birthday]))
  }

  setBirthdays(birthdays: ReadonlyMap<string, string | null>): Promise<void> {
    return this.set(...[...birthdays].map(([customer_id, birthday]) => ({ customer_id, birthday })))
  }

  /** Takes at most one profile for each customer. */
  async set(...profiles: Profile[]): Promise<void> {
    await this.db.run(sql`
      insert into loyalty_profile (customer_id, birthday, birthday_checked_at)
      select *, ${new Date()}::timestamptz from unnest(
        ${profiles.map((profile) => profile.customer_id)}::text[],
        ${profiles.map((profile) => profile.birthday)}::date[]
      )
      on conflict (customer_id) do update
      set birthday = excluded.birthday, birthday_checked_at = excluded.birthday_checked_at`)
  }
}
