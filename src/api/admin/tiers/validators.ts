import { id, text } from "../../../utils/input"
import { listQuery } from "../../utils/lists"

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
