/** Sent by the plugin with `{id}` when an order changes owner, since Medusa sends nothing. */
export const ORDER_TRANSFERRED = "loyalty.order_transferred"
