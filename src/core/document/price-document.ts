import type { OrderDocument } from "../../wire/documents"
import type { Basket } from "../basket"
import { type LineMultiples, withMultiples } from "../earning"
import { priceBasket } from "../pricing/price-basket"
import type { Pricing } from "../pricing/types"
import { withVoucherIds } from "../pricing/voucher-codes"
import type { Wallet } from "../pricing/wallet"
import type { LineRules } from "../product-rules"
import type { Program } from "../program"
import { basketOf, type Catalogue, entriesOf, productLineId } from "./basket-of"
import { withResults } from "./results"

export interface DocumentSetting {
  program: Program
  rules?: LineRules
  currency_code: string
  catalogue: Catalogue
  balance: number
  wallet?: Wallet
  multiples?: LineMultiples
}

export interface PricedDocument {
  /** As the client sent it, with any earlier results. */
  sent: OrderDocument
  /** With fresh results. */
  order: OrderDocument
  basket: Basket
  pricing: Pricing
}

export function priceDocument(sent: OrderDocument, setting: DocumentSetting): PricedDocument {
  const { program, rules, currency_code, catalogue, balance, wallet } = setting
  const basket = basketOf(sent, currency_code, catalogue)
  const priced = priceBasket(basket, {
    entries: withVoucherIds(entriesOf(sent), wallet?.vouchers ?? []),
    program,
    rules,
    balance,
    wallet,
    mode: "ask",
  })
  const pricing = withMultiples(priced, setting.multiples)
  return {
    sent,
    order: withResults(sent, pricing, productLineId, program.points_name),
    basket,
    pricing,
  }
}
