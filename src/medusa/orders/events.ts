/** Sent by the plugin with `{id}` when an order changes owner, since Medusa sends nothing. */
export const ORDER_TRANSFERRED = "loyalty.order_transferred"

/** Sent by the plugin with `{id}` when staff add a credit line, since Medusa sends nothing. */
export const ORDER_CREDITED = "loyalty.order_credited"
