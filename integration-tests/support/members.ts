import { shop, unique } from "."

const GROUPS = "/admin/customer-groups"

export async function addGroup(): Promise<string> {
  return (await shop.admin.post(GROUPS, { name: unique("Group") })).customer_group.id
}

/** A group that the program excludes for this test. */
export async function excludedGroup() {
  const id = await addGroup()
  await shop.setProgram({ excluded_customer_group_ids: [id] })
  return id
}

export function join({ id }, group: string) {
  return shop.admin.post(`${GROUPS}/${group}/customers`, { add: [id] })
}

/** Through the customer's route, where `join` uses the group's. */
export function leave({ id }, group: string) {
  return shop.admin.post(`/admin/customers/${id}/customer-groups`, { remove: [group] })
}

export async function setExcluded({ id }, excluded: boolean) {
  return (await shop.admin.post(`/admin/loyalty/accounts/${id}/profile`, { excluded })).profile
}
