import { shop } from "../../support"

/** The saved store's customers by name, each with the ids of what a test will use of theirs. */
export const cast: Record<string, Record<string, string>> = {}

export async function customer(name: string, points = 0) {
  const shopper = await shop.shopper({ points, email: `${name}@example.com` })
  cast[name] = { id: shopper.id }
  return Object.assign(shopper, {
    note: <T extends { id: string }>(what: string, thing: T) => {
      cast[name][what] = thing.id
      return thing
    },
  })
}

/** An audience that keeps an offer from the other customers. */
export async function only(...customers: { id: string }[]) {
  const name = `Group of ${customers[0].id}`
  const { id } = (await shop.admin.post("/admin/customer-groups", { name })).customer_group
  await shop.admin.post(`/admin/customer-groups/${id}/customers`, {
    add: customers.map((it) => it.id),
  })
  return { customer_group_ids: [id] }
}

/** Does something under other terms, which the orders placed meanwhile keep. */
export async function withProgram(fields: object, action: () => Promise<unknown>) {
  const { program } = await shop.admin.get("/admin/loyalty/program")
  await shop.setProgram(fields)
  await action()
  await shop.setProgram(Object.fromEntries(Object.keys(fields).map((key) => [key, program[key]])))
}
