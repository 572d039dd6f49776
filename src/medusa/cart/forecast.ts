import type { ComputeActions, MedusaContainer } from "@medusajs/framework/types"
import type { CartEntry } from "../../modules/loyalty/cart-requests"
import type { PartRow } from "../amounts"
import { graph } from "../services"
import { codesOn } from "../tiers/promotions"
import { promotionActions, withPromotions } from "./promotion-context"
import type { CartRow } from "./read-cart"

export interface WholeCart extends CartRow {
  locale?: string | null
  region?: { automatic_taxes: boolean } | null
  shipping_address?: { country_code?: string | null; province?: string | null } | null
  customer?: { id: string; email: string; groups?: { id: string }[]; metadata?: object } | null
  promotions: ({ code: string } | null)[]
}

/** What the rules of a price or a promotion can look at. */
const RULE_FIELDS = [
  ...["id", "email", "currency_code", "locale", "metadata", "region_id", "sales_channel_id"],
  ...["region.*", "shipping_address.*", "customer.*", "customer.groups.*", "promotions.code"],
  ...["items.*", "items.adjustments.*", "items.tax_lines.*", "items.product.id"],
  ...["items.product.collection_id", "items.product.type_id", "items.product.categories.id"],
  ...["items.product.tags.id", "shipping_methods.*", "shipping_methods.adjustments.*"],
  ...["shipping_methods.tax_lines.*", "shipping_methods.shipping_option.shipping_option_type_id"],
  "shipping_methods.shipping_option.shipping_profile_id",
]

/** Predicts how Medusa will price a changed cart, by asking its modules. It writes nothing. */
export class Forecast {
  private loaded?: Promise<WholeCart[]>

  constructor(
    readonly container: MedusaContainer,
    private readonly cartId: string
  ) {}

  /** The cart as it is stored, with all that rules look at. Most quotes never need it. */
  async whole(): Promise<WholeCart> {
    const request = { entity: "cart", fields: RULE_FIELDS, filters: { id: this.cartId } }
    return (await (this.loaded ??= graph<WholeCart>(this.container, request)))[0]
  }

  /** What the cart's promotions, plus `moreCodes`, would do to this version of the cart. */
  async actions(
    cart: CartRow,
    entries: readonly CartEntry[],
    moreCodes: string[] = []
  ): Promise<ComputeActions[]> {
    const whole = await this.whole()
    const enriched = <Part extends PartRow>(parts: Part[], stored: Part[]): Part[] =>
      parts.map((part) => ({ ...stored.find(({ id }) => id === part.id), ...part }))
    const version = {
      ...whole,
      credit_lines: cart.credit_lines,
      items: enriched(cart.items, whole.items),
      shipping_methods: enriched(cart.shipping_methods, whole.shipping_methods),
    }
    const codes = [...codesOn(whole), ...moreCodes]
    return promotionActions(this.container, version, { codes, entries })
  }

  /** The cart with Medusa's promotions worked out for its lines and its shipping as they are now. */
  async promotions(cart: CartRow, entries: readonly CartEntry[]): Promise<CartRow> {
    return withPromotions(cart, await this.actions(cart, entries))
  }
}
