import { createHash } from "node:crypto"
import { STANDING_FIELDS } from "../../core/imports/columns"
import type { Layout } from "../../core/imports/header"
import { type Cells, type Format, keyOf } from "../../core/imports/rows"
import { findTier, type StandingRules } from "../../core/imports/standing"
import { gistOf } from "../../core/imports/survey"
import type { Identity } from "../../modules/loyalty/imports/records"
import type { ImportOptions } from "./schemas"

function hashOf(text: string): bigint {
  return BigInt(`0x${createHash("sha256").update(text).digest("hex")}`)
}

/** Hashes of a file's values that ignore their formatting and the order of the rows. */
export class Fingerprint {
  private balances = 0n
  private standings = 0n
  private readonly byPhone: boolean

  constructor(
    private readonly layout: Layout,
    private readonly rules: StandingRules & Format
  ) {
    this.byPhone = layout.columns.email === undefined && layout.columns.customer_id === undefined
  }

  add(cells: Cells): void {
    this.balances += hashOf(gistOf(cells, this.byPhone))
    const standing = STANDING_FIELDS.map((field) => cells[field])
    const phone = !this.byPhone && !cells.email && cells.phone?.replace(/\D/g, "")
    if (phone || standing.some(Boolean)) {
      // With the tier's id, a file counts as changed once a tier that it names has been created.
      const { tiers, tier_expires_at, currency_code, date_order } = this.rules
      const tier = cells.tier && [findTier(tiers, cells.tier)?.id, tier_expires_at, date_order]
      const currency = cells.lifetime_spend && currency_code
      this.standings += hashOf(JSON.stringify([keyOf(cells), phone, standing, tier, currency]))
    }
  }

  of({ mode, batch = "" }: ImportOptions, digest: string): Identity {
    const balances_hash = `${mode}:${this.balances.toString(16)}:${batch}`
    return {
      fingerprint: this.standings
        ? `${this.standings.toString(16)}:${balances_hash}`
        : balances_hash,
      balances_hash,
      bytes_hash: `${mode}:${digest}:${this.layout.columns.points}:${batch}`,
    }
  }
}
