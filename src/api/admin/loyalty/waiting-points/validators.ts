import { text } from "../../../../utils/input"
import { listQuery } from "../../../utils/lists"

export const waitingQuery = listQuery("points", "email", "created_at").extend({
  /** Any part of an address. */
  q: text(255).optional(),
})
