// The API's types as a storefront sees them.
import type * as Carts from "../../wire/carts"
import type * as Documents from "../../wire/documents"
import type * as Rewards from "../../wire/rewards"
import type { RefusalCode } from "./refusals"

export type * from "../../wire/carts"
export type * from "../../wire/documents"
export type * from "../../wire/lists"
export type * from "../../wire/offers"
export type * from "../../wire/points"
export type * from "../../wire/quotes"
export type * from "../../wire/rewards"
export type * from "../../wire/tiers"

/** The server may be a later release than the kit, and send an `error_code` that is new. */
type AnyCode<Shape> = Shape extends object
  ? { [Key in keyof Shape]: Key extends "error_code" ? RefusalCode : AnyCode<Shape[Key]> }
  : Shape

export type CartPreview = AnyCode<Carts.CartPreview>
export type PreviewEntry = AnyCode<Carts.PreviewEntry>
export type DocumentLevel = AnyCode<Documents.DocumentLevel>
export type DocumentProduct = AnyCode<Documents.DocumentProduct>
export type OrderDocument = AnyCode<Documents.OrderDocument>
export type RedeemedEntry = AnyCode<Documents.RedeemedEntry>
export type RedemptionsResult = AnyCode<Documents.RedemptionsResult>
export type Reward = AnyCode<Rewards.Reward>
