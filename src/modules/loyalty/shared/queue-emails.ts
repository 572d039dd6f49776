import { EMAIL, noticeKey } from "../../../core/notices"
import { insertingAll, sql, type Sql } from "../../../utils/sql"
import { isWaitingKey } from "./waiting-keys"

/**
 * Leaves emails for the sweep, about points that reached these accounts at `at` and that no event
 * announces. A customer is welcomed once. An address hears of its waiting points once a day at most.
 */
export function queueingEmails(accountIds: readonly string[], at: Date, now: Date): Sql {
  const rows = accountIds.map((customer_id) => {
    const [kind, subject] = isWaitingKey(customer_id)
      ? (["points_waiting", now.toISOString().slice(0, 10)] as const)
      : (["welcome", ""] as const)
    const key = noticeKey(kind, customer_id, subject, EMAIL)
    return { key, customer_id, kind, channel: EMAIL, data: {}, due_at: now }
  })
  return sql`
    ${insertingAll("loyalty_notice", rows)}
    where exists (
      select from loyalty_notification_setting
      where enabled_at <= ${at} and settings -> 'kinds' -> kind ->> 'enabled' = 'true'
    ) on conflict do nothing`
}
