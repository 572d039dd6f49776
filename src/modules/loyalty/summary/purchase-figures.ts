// SQL for what insights read from a purchase, whose alias is `purchase`. It reads the JSON that every
// release has stored, so that old purchases need no rewriting.
import { sql, Sql } from "../../../utils/sql"

/** A stored decimal, by its path. 0 where an earlier release stored none. */
function amount(json: Sql, path: string): Sql {
  return sql`coalesce((${json} #>> ${new Sql(`'{${path},$decimal}'`)})::numeric, 0)`
}

const ofPart = (path: string): Sql => amount(sql`part`, path)

const CANCELED = sql`(purchase.state -> 'canceled' = 'true')`

/** The rule of `countsAsOrder`. */
export const COUNTS_AS_ORDER = sql`(
  purchase.bought or purchase.spend > 0 or (
    not ${CANCELED} and purchase.refunded = 0 and exists (
      select from jsonb_array_elements(purchase.state -> 'lines') part
      where part -> 'gift_card' = 'false' and ${ofPart("quantity")} > ${ofPart("returned")}
    )
  )
)`

const PARTS = sql`
  (values (false, 'lines'), (true, 'shipping')) kinds (on_shipping, list),
  jsonb_array_elements(purchase.state -> list) part`

/** What the points that are still spent took off the order. */
export const POINTS_DISCOUNT = sql`
  coalesce((
    select round(
      sum(${ofPart("discounts,points")}) * purchase.spent_points / sum(${ofPart("points")}), 9
    )
    from ${PARTS} where ${ofPart("points")} > 0
  ), 0)`

/** As `unitsStaying`. */
const UNITS_STAYING = sql`
  greatest(0, ${ofPart("quantity")} - ${ofPart("returned")} - ${ofPart("exchanged")} - (
    select coalesce(sum(${amount(sql`units`, "quantity")} - ${amount(sql`units`, "received")}), 0)
    from jsonb_path_query(purchase.state, '$.claims[*].inbound[*]') units
    where units -> 'line_id' = part -> 'id'
  ))`

/** The offer that awarded a voucher, whose alias is `voucher`. */
export const OFFER_OF_VOUCHER = sql`(
  select min(offer_id) from loyalty_award
  where customer_id = voucher.customer_id and voucher.redemption_id = any(redemption_ids)
)`

/**
 * The uses of rewards that have not come back: `reward_id`, `offer_id` and `discount`. The discount
 * that is left on a line is shared as it first was, or else equally, as for a claim's replacement.
 */
export const REWARD_USES = sql`
  with used as (
    select use, position, purchase.state #> array['rewards', (position - 1)::text, 'lines'] as places,
      coalesce(use #>> '{reward,benefit,level}' = 'shipping', false) as on_shipping
    from jsonb_array_elements(purchase.payment -> 'rewards') with ordinality uses (use, position)
  ), discounted as (
    select part -> 'id' as id, on_shipping, case when on_shipping then ${ofPart("discounts,reward")}
      else ${ofPart("discounts,reward")} * ${UNITS_STAYING} / nullif(${ofPart("quantity")}, 0)
    end as discount
    from ${PARTS} where ${ofPart("discounts,reward")} > 0
  ), weighed as materialized (
    select use, position, id, discount, coalesce(
      (
        select sum(${amount(sql`line`, "weight")}) from jsonb_array_elements(places) line
        where line -> 'id' = id
      ), (
        select sum((line ->> 'discount')::numeric) from jsonb_array_elements(use -> 'lines') line
        where line -> 'id' = id
      ), 0) as weight
    from used left join discounted using (on_shipping)
  ), shared as (
    select use, position, coalesce(
      discount * weight / nullif(sum(weight) over line, 0), discount / count(*) over line, 0
    ) as discount
    from weighed window line as (partition by id)
  )
  select use #>> '{reward,id}' as reward_id, round(sum(discount), 9) as discount, (
    select ${OFFER_OF_VOUCHER} from loyalty_voucher voucher where voucher.id = use ->> 'voucher_id'
  ) as offer_id
  from shared
  where not ${CANCELED} and use #> '{back,whole}' is distinct from 'true' and exists (
    select from loyalty_voucher
    where purchase_id = purchase.id and reward_id = use #>> '{reward,id}'
  )
  group by use, position`

/**
 * The offers that the order won or was multiplied by: `offer_id`, and the `points` that its
 * multiplier added. A purchase of format 1 has no lines of points, so all of it counts as multiplied.
 */
export const OFFERS_WON = sql`
  select offer_id, round(case
    when multiplier is null then 0
    when purchase.explanation is null then (1 - 1 / multiplier) * (
      purchase.earned_points - purchase.award_points
      + purchase.pending_points - purchase.award_pending_points
    )
    else (
      select coalesce(sum((line ->> 'points')::numeric * (1 - 1 / (reason ->> 'multiplier')::numeric)), 0)
      from jsonb_array_elements(purchase.explanation) line,
        jsonb_array_elements(line -> 'reasons') reason
      where reason ->> 'id' = offer_id
    )
  end) as points
  from (
    select offer_id, max((award ->> 'multiplier')::numeric) filter (where used_by = purchase.id) as multiplier
    from loyalty_award where (purchase_id = purchase.id or used_by = purchase.id) and times > 0
    group by offer_id
  ) won`
