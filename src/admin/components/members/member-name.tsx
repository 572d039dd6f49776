import type { ReactNode } from "react"
import type { CustomerSummary } from "../../../api/admin/loyalty/accounts/helpers"
import { useAccount } from "../../api/accounts"
import { useText } from "../../lib/text"
import { TextLink } from "../parts"

export function memberPath(customerId: string): string {
  return `/loyalty/members/${customerId}`
}

function nameOf({ id, first_name, last_name, email }: CustomerSummary): string {
  return [first_name, last_name].join(" ").trim() || email || id
}

export function MemberLink({ customer }: { customer: CustomerSummary }): ReactNode {
  return <TextLink to={memberPath(customer.id)}>{nameOf(customer)}</TextLink>
}

/** Looks the name up. */
export function MemberName({ customerId }: { customerId: string }): ReactNode {
  const t = useText()
  const { data } = useAccount(customerId)
  return data && (data.account.customer ? nameOf(data.account.customer) : t("members.deleted"))
}
