import { randomBytes } from "node:crypto"
import type { Subscription } from "../../../core/emails/unsubscribe-page"
import { PROFILE_FLAGS, type ProfileFlag } from "../../../core/membership"
import { wishesOf } from "../../../core/notices"
import { withoutYear } from "../../../core/yearless-birthday"
import { firstOrderKey } from "../../../core/offers/offer-terms"
import { checkReferral } from "../../../core/offers/referrals"
import { refusal } from "../../../core/refusal"
import { CODE_BYTES, codeFrom, normalCode } from "../../../core/rewards/vouchers"
import { enforce, refused } from "../../../utils/errors"
import { type Db, json, type Page, type Paging, sql, type Sql } from "../../../utils/sql"
import type { NotificationKind, Profile as WireProfile } from "../../../wire/offers"
import { lockAccount } from "../ledger/account-row"
import { isCustomer } from "../shared/waiting-keys"
import { birthdayIn, storedBirthday } from "./birthdays"
import { Exclusions, isFlagged } from "./exclusions"
import { importedCodeOf, ownersOfCodes } from "./imported-standings"
import { wasReferredBefore } from "./paid-elsewhere"
import { type ReferredFriend, referredFriends } from "./referred-friends"

export interface Profile extends Omit<WireProfile, "referred"> {
  referrer_id: string | null
  /** Staff have taken the customer out of the program. */
  excluded: boolean
}

type Birthday = Pick<Profile, "customer_id" | "birthday">

export interface ProfileChanges extends Partial<Record<ProfileFlag, boolean>> {
  birthday?: string | null
  notifications?: Partial<Record<NotificationKind, boolean>>
}

const BIRTHDAY = sql`(extract(month from birthday) * 100 + extract(day from birthday))::int`

/** Whether a customer has had a first order with bought goods, apart from `exceptPurchaseId`. */
export function hasOrdered(customerId: string, exceptPurchaseId = ""): Sql {
  return sql`(
    exists (
      select from loyalty_purchase
      where customer_id = ${customerId} and bought and id <> ${exceptPurchaseId}
    ) or exists (
      select from loyalty_award
      where key = ${firstOrderKey(customerId)} and times > 0 and purchase_id <> ${exceptPurchaseId}
    ) or exists (
      select from loyalty_merge where from_customer_id = ${customerId} and purchases > 0
    )
  )`
}

/** Stops two changes from closing a circle of referrals at the same moment. Lock accounts first. */
export async function lockReferrals(db: Db): Promise<void> {
  await db.run(sql`select pg_advisory_xact_lock(hashtext('loyalty_referral'))`)
}

/** What customers tell the program: their birthday, their notifications and who referred them. */
export class Profiles {
  constructor(private readonly db: Db) {}

  async read(customerId: string): Promise<Profile> {
    const row = await this.db.one<Omit<Profile, "notifications"> & ProfileChanges>(sql`
      select customer_id, ${birthdayIn("birthday")}, notifications,
        coalesce(${importedCodeOf(customerId)}, referral_code) as referral_code, referrer_id,
        (select count(*) from loyalty_profile where referrer_id = ${customerId}) as referral_count,
        ${isFlagged(customerId, "excluded")} as excluded,
        ${isFlagged(customerId, "opted_out")} as opted_out
      from (select ${customerId}::text as customer_id) asked
      left join loyalty_profile using (customer_id)`)
    return { ...row, notifications: wishesOf(row.notifications ?? {}) }
  }

  /** Reads a profile, and gives it its referral code the first time. */
  async open(customerId: string): Promise<Profile> {
    const profile = await this.read(customerId)
    if (profile.referral_code) {
      return profile
    }
    await this.db.run(sql`
      insert into loyalty_profile as profile (customer_id, referral_code)
      values (${customerId}, ${codeFrom(randomBytes(CODE_BYTES))})
      on conflict (customer_id) do update
      set referral_code = coalesce(profile.referral_code, excluded.referral_code)`)
    return this.read(customerId)
  }

  /** Returns the profile as it was before. Only staff can change a birthday that is set. */
  update(
    customerId: string,
    changes: ProfileChanges,
    { staff, actor_id, now }: { staff: boolean; actor_id?: string | null; now: Date }
  ): Promise<Profile> {
    return this.db.transaction(async (db) => {
      const before = await new Profiles(db).lock(customerId)
      const { birthday = before.birthday, notifications = {} } = changes
      const addsYear = !!birthday && withoutYear(birthday) === before.birthday
      if (birthday !== before.birthday && before.birthday !== null && !staff && !addsYear) {
        const message = `The birthday is set to ${before.birthday}, and only staff can change it.`
        throw refused(refusal("birthday_locked", message))
      }
      const dated = sql`, birthday_checked_at = ${now}, birthday_set_by = ${actor_id}`
      await db.run(sql`
        update loyalty_profile
        set birthday = ${storedBirthday(birthday)}::date, notifications = notifications || ${json(notifications)}
          ${birthday === before.birthday ? sql`` : dated}
        where customer_id = ${customerId}`)
      for (const flag of PROFILE_FLAGS.filter((it) => (changes[it] ?? before[it]) !== before[it])) {
        await new Exclusions(db).setFlag(customerId, flag, !before[flag], { actor_id, now })
      }
      return before
    })
  }

  /** Turns one kind of notification on or off, for a customer or a waiting address. */
  async setWanted(choice: Subscription & { customer_id: string }): Promise<void> {
    await this.db.run(sql`
      insert into loyalty_profile as profile (customer_id, notifications)
      values (${choice.customer_id}, ${json({ [choice.kind]: choice.wanted })})
      on conflict (customer_id) do update
      set notifications = profile.notifications || excluded.notifications`)
  }

  /**
   * Returns whether the referral is new. `hasOrders` covers Medusa orders that have no purchase.
   */
  refer(customerId: string, code: string, hasOrders: boolean, now: Date): Promise<boolean> {
    return this.db.transaction(async (db) => {
      // The account's lock holds off a first order.
      await lockAccount(db, customerId, now)
      await lockReferrals(db)
      const { referrer_id } = await new Profiles(db).lock(customerId)
      const chain = await db.rows<{ customer_id: string }>(sql`
        with recursive chain as (
          select customer_id, referrer_id, 0 as depth
          from (select ${await new Profiles(db).ownerOfCode(code)}::text as customer_id) owner
          left join loyalty_profile using (customer_id) where customer_id is not null
          union all
          select above.customer_id, above.referrer_id, depth + 1
          from chain join loyalty_profile above on above.customer_id = chain.referrer_id
        )
        select customer_id from chain order by depth`)
      const ids = chain.map((link) => link.customer_id)
      if (ids[0] === referrer_id) {
        return false
      }
      const { ordered, referred } = await db.one<Record<"ordered" | "referred", boolean>>(sql`
        select ${hasOrdered(customerId)} as ordered, ${wasReferredBefore(customerId)} as referred`)
      enforce(checkReferral(customerId, referrer_id, ids, hasOrders || ordered))
      if (referred) {
        const message = "A referral code has already been used with this email address."
        throw refused(refusal("referral_already_claimed", message))
      }
      await new Profiles(db).setReferrer(customerId, ids[0])
      return true
    })
  }

  /** A code that was shared before a merge goes on working, for the account that was kept. */
  async ownerOfCode(code: string): Promise<string | undefined> {
    const row = await this.db.row<{ customer_id: string }>(sql`
      with recursive owner as (
        select customer_id, 0::bigint as sequence from ${ownersOfCodes([normalCode(code)])} first
        where ${isCustomer()}
        union
        select later.customer_id, later.sequence from owner join loyalty_merge later
          on later.from_customer_id = owner.customer_id and later.sequence > owner.sequence
      )
      select customer_id from owner order by sequence desc limit 1`)
    return row?.customer_id
  }

  /** Who referred a customer whose first order is still to come. */
  async waitingReferrer(customerId: string): Promise<string | null> {
    const row = await this.db.row<{ referrer_id: string | null }>(sql`
      select referrer_id from loyalty_profile
      where customer_id = ${customerId} and not ${hasOrdered(customerId)}
        and not ${wasReferredBefore(customerId)}`)
    return row?.referrer_id ?? null
  }

  friends(referrerId: string, paging: Paging): Promise<Page<ReferredFriend>> {
    return referredFriends(this.db, referrerId, paging)
  }

  async setReferrer(customerId: string, referrerId: string | null): Promise<void> {
    await this.db.run(sql`
      update loyalty_profile set referrer_id = ${referrerId} where customer_id = ${customerId}`)
  }

  /** A customer's birthday alone. */
  async get(customerId: string): Promise<Birthday> {
    const profile = await this.db.row<Birthday>(sql`
      select customer_id, ${birthdayIn("birthday")} from loyalty_profile
      where customer_id = ${customerId}`)
    return profile ?? { customer_id: customerId, birthday: null }
  }

  /** The birthdays of the customers who have a profile, by customer id. */
  async birthdays(customerIds: string[]): Promise<Map<string, string | null>> {
    const profiles = await this.db.rows<Birthday>(sql`
      select customer_id, ${birthdayIn("birthday")} from loyalty_profile
      where customer_id = any(${customerIds})`)
    return new Map(profiles.map((profile) => [profile.customer_id, profile.birthday]))
  }

  setBirthdays(birthdays: ReadonlyMap<string, string | null>): Promise<void> {
    return this.set(...[...birthdays].map(([customer_id, birthday]) => ({ customer_id, birthday })))
  }

  /** Takes at most one profile for each customer. */
  async set(...profiles: Birthday[]): Promise<void> {
    await this.db.run(sql`
      insert into loyalty_profile (customer_id, birthday, birthday_checked_at)
      select *, ${new Date()}::timestamptz from unnest(
        ${profiles.map((profile) => profile.customer_id)}::text[],
        ${profiles.map((profile) => storedBirthday(profile.birthday))}::date[]
      )
      on conflict (customer_id) do update
      set birthday = excluded.birthday, birthday_checked_at = excluded.birthday_checked_at`)
  }

  /**
   * The customers born on one of `days` (`MMDD`) whose birthday was last checked before `since`.
   */
  async celebrating(
    days: number[],
    since: Date,
    limit: number,
    except: string[]
  ): Promise<string[]> {
    const rows = await this.db.rows<{ customer_id: string }>(sql`
      select customer_id from loyalty_profile
      where birthday is not null and ${isCustomer()} and ${BIRTHDAY} = any(${days}) and customer_id <> all(${except})
        and coalesce(birthday_checked_at < ${since}, true)
      limit ${limit}`)
    return rows.map((row) => row.customer_id)
  }

  async noteBirthdayChecked(customerId: string, now: Date): Promise<void> {
    await this.db.run(sql`
      update loyalty_profile set birthday_checked_at = ${now} where customer_id = ${customerId}`)
  }

  private async lock(customerId: string): Promise<Profile> {
    await this.db.run(sql`
      insert into loyalty_profile (customer_id) values (${customerId})
      on conflict (customer_id) do update set customer_id = excluded.customer_id`)
    return this.read(customerId)
  }
}
