import { sql } from "../../../utils/sql"
import { type Check, within } from "./check"

export const MERGE_CHECKS: Check[] = [
  {
    code: "merge_changed_total",
    describe: (found) => `The merge's entries should cancel out, but they leave ${found}.`,
    query: (scope) => sql`
      select done.customer_id, reference_id as subject,
        abs(sum(entry.points)) + abs(sum(shortfall)) as found, 0 as expected
      from loyalty_entry entry left join loyalty_merge done on done.id = reference_id
      where reference = 'merge' and ${
        scope
          ? sql`reference_id = any(array(
              select reference_id from loyalty_entry where reference = 'merge' and ${within(scope)}
            ))`
          : sql`true`
      }
      group by 1, 2`,
  },
  {
    code: "owner_differs_from_source",
    describe: () => "It belongs to another account than the purchase or redemption behind it.",
    query: (scope) => sql`
      select customer_id, subject, (customer_id is distinct from owner)::int as found, 0 as expected
      from (
        select voucher.customer_id, voucher.id as subject, redemption.customer_id as owner
        from loyalty_voucher voucher join loyalty_redemption redemption on redemption.id = redemption_id
        union all
        select stamp.customer_id, purchase_id, purchase.customer_id
        from loyalty_stamp stamp join loyalty_purchase purchase on purchase.id = purchase_id
      ) owned where ${within(scope)}`,
  },
]
