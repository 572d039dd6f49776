import type { Db } from "../../../utils/sql"
import { type Filled, filledCards } from "./stamps"

export class Awards {
  constructor(private readonly db: Db) {}

  cards(customerId: string): Promise<Filled[]> {
    return filledCards(this.db, customerId)
  }
}
