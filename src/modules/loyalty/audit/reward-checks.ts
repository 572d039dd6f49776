import { sql } from "../../../utils/sql"
import { timesGiven } from "../shared/listing-counts"
import { type Check, within } from "./check"

export const REWARD_CHECKS: Check[] = [
  {
    code: "reward_count_differs_from_redemptions",
    describe: (found, expected) => `The reward is counted ${found} times, but given ${expected}.`,
    is_total: true,
    query: sql`
      select null as customer_id, reward.id as subject, ${timesGiven(sql`reward`)} as found,
        count(redemption.id) as expected
      from loyalty_reward reward
      left join loyalty_redemption redemption on reward_id = reward.id and canceled_at is null
      group by reward.id`,
  },
  {
    code: "redemption_differs_from_entries",
    describe: (found, expected) =>
      `The redemption moved ${found}, but its entries say ${expected}.`,
    query: (scope) => sql`
      select redemption.customer_id, redemption.id as subject,
        case when canceled_at is null then restored_points - point_cost else 0 end as found,
        coalesce(sum(points - shortfall), 0) as expected
      from loyalty_redemption redemption
      left join loyalty_entry on reference = 'redemption' and reference_id = redemption.id
      where ${within(scope, sql`redemption.customer_id`)}
      group by redemption.id`,
  },
  {
    code: "vouchers_differ_from_redemption",
    describe: (found, expected) => `${found} of its vouchers are valid, but ${expected} should be.`,
    query: (scope) => sql`
      select redemption.customer_id, redemption.id as subject, count(voucher.id) as found,
        case
          when redemption.canceled_at is not null or redemption.hold_id is not null then 0
          when source = 'redemption' then (reward ->> 'voucher_count')::int
          else 1
        end as expected
      from loyalty_redemption redemption
      left join loyalty_voucher voucher
        on redemption_id = redemption.id and voucher.canceled_at is null
      where ${within(scope, sql`redemption.customer_id`)}
      group by redemption.id`,
  },
  {
    code: "reward_held_without_hold",
    describe: () => "It is set aside for a checkout that has ended.",
    query: (scope) => sql`
      select held.customer_id, held.id as subject, (hold.id is null)::int as found, 0 as expected
      from (
        select id, customer_id, hold_id from loyalty_voucher where hold_id is not null
        union all
        select id, customer_id, hold_id from loyalty_redemption where hold_id is not null
      ) held
      left join loyalty_hold hold on hold.id = hold_id and hold.state = 'held'
      where ${within(scope, sql`held.customer_id`)}`,
  },
]
