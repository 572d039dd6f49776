import { LoyaltyOrder } from "medusa-plugin-loyalty-storefront/next"
import type { ReactElement } from "react"
import { loyalty } from "../../../lib/loyalty"
import { authHeaders, sdk } from "../../../lib/medusa"

export default async function Page(props: {
  params: Promise<{ id: string }>
}): Promise<ReactElement> {
  const { id } = await props.params
  const query = { fields: "id,total,payment_collections.amount" }
  const { order } = await sdk.store.order.retrieve(id, query, await authHeaders())
  return (
    <main>
      <h1>
        The order cost {order.total}, and {order.payment_collections?.[0].amount} was to pay.
      </h1>
      <LoyaltyOrder action={loyalty} order={order} />
    </main>
  )
}
