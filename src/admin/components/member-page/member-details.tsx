import type { ReactNode } from "react"
import type { NamedAccount } from "../../api/accounts"
import { useMembership } from "../../api/memberships"
import { useText } from "../../lib/text"
import { Page } from "../page"
import { Note, TextLink } from "../parts"
import { CustomerTier } from "../tiers/customer-tier"
import { TierName } from "../tier-name"
import { CustomerVouchers } from "../vouchers/customer-vouchers"
import { CustomerPoints } from "../members/customer-points"
import { CustomerProfile } from "../members/customer-profile"
import { Expiries } from "./expiries"
import { FullHistory } from "./full-history"
import { MemberName } from "../members/member-name"
import { ReferredFriends } from "./referred-friends"

/** All that staff need to say why a customer has their balance. A deleted customer's history stays. */
export function MemberDetails({ account }: { account: NamedAccount }): ReactNode {
  const t = useText()
  const { customer_id: id, customer } = account
  const side = (
    <>
      <Expiries customerId={id} />
      {customer?.has_account && (
        <>
          <CustomerTier customerId={id} />
          <CustomerVouchers customerId={id} />
          <ReferredFriends customerId={id} />
          <CustomerProfile customerId={id} />
        </>
      )}
    </>
  )
  return (
    <Page side={side}>
      <CustomerPoints
        customerId={id}
        level="h1"
        title={<MemberName customerId={id} />}
        tier={customer?.has_account && <HeldTier customerId={id} />}
      >
        {customer && (
          <Note>
            {customer.email && `${customer.email} · `}
            <TextLink to={`/customers/${id}`}>{t("member.seeCustomer")}</TextLink>
          </Note>
        )}
      </CustomerPoints>
      <FullHistory customerId={id} />
    </Page>
  )
}

function HeldTier({ customerId }: { customerId: string }): ReactNode {
  const t = useText()
  const membership = useMembership(customerId).data?.membership
  return membership && (membership.tier ? <TierName tier={membership.tier} /> : t("tiers.none"))
}
