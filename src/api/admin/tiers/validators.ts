import { currencyCode, id, text } from "../../../utils/input"
import { fieldsQuery, listQuery } from "../../utils/lists"

export const tiersQuery = listQuery("name", "created_at", "updated_at").extend({
  q: text(255).optional(),
  id: id.or(id.array()).optional(),
})

export const tierCustomersQuery = listQuery(
  "email",
  "first_name",
  "last_name",
  "created_at"
).extend({
  q: text(255).optional(),
})

export const membershipQuery = fieldsQuery.extend({ currency_code: currencyCode.optional() })

export const nextTierQuery = membershipQuery.extend({ region_id: id.optional() })
