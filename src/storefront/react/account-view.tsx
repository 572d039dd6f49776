import type { ReactElement } from "react"
import { type AccountData, isRefused, type LoyaltyAction, type Outcome } from "../client"
import { BirthdayForm } from "./birthday-form"
import { Boundary, Unavailable } from "./boundary"
import { OfferList } from "./offer-list"
import { classes, RefusalNote, type SectionProps } from "./parts"
import { PointsBalance } from "./points-balance"
import { PointsHistory, type PointsHistoryProps } from "./points-history"
import { Named } from "./provider"
import { ReferralCode, type ReferralCodeProps } from "./referral-code"
import { RewardList } from "./reward-list"
import { TierProgress } from "./tier-progress"
import { VoucherList } from "./voucher-list"

export interface AccountViewProps
  extends SectionProps, Pick<PointsHistoryProps, "orderUrl">, Pick<ReferralCodeProps, "shareUrl"> {
  action: LoyaltyAction
  /** From `action("loadAccount")`. */
  data: Outcome<AccountData>
  /** Sections that the store's program has no use for. */
  without?: ("rewards" | "offers" | "referral" | "birthday")[]
}

/** A member's whole page. A section whose data failed to load is left out, with a note. */
export function AccountView({ className, data, ...props }: AccountViewProps): ReactElement {
  return (
    <div className={classes("loyalty-parts", className)}>
      <Boundary data={data}>
        {!isRefused(data) ? (
          <Named name={data.program?.points_name}>
            <Sections {...props} data={data} />
          </Named>
        ) : data.refusal.code === "unauthorized" ? (
          <RefusalNote refusal={data.refusal} />
        ) : (
          <Unavailable />
        )}
      </Boundary>
    </div>
  )
}

function Sections(props: AccountViewProps & { data: AccountData }): ReactElement {
  const { action, data, headingLevel, without = [] } = props
  const { balance, standing, history, program, rewards, vouchers, offers, profile } = data
  const currencyCode = standing?.currency_code
  const rate = program?.rates.find((it) => it.currency_code === currencyCode)
  const sellsRewards = !without.includes("rewards")

  return (
    <>
      {[standing, history, rewards, vouchers, offers, profile].includes(undefined) && (
        <Unavailable />
      )}
      <div className="loyalty-columns">
        <PointsBalance balance={balance} rate={rate} headingLevel={headingLevel} />
        {standing && <TierProgress standing={standing} headingLevel={headingLevel} />}
      </div>
      <div className="loyalty-columns">
        <div className="loyalty-parts">
          {/* A voucher is only sold where its buyer can see it. */}
          {sellsRewards && rewards && vouchers && (
            <RewardList
              rewards={rewards}
              currencyCode={currencyCode}
              headingLevel={headingLevel}
              onRedeem={(body) => action("redeemReward", body)}
              onActivate={(id) => action("activateReward", id)}
            />
          )}
          {vouchers && (sellsRewards || vouchers.length > 0) && (
            <VoucherList
              vouchers={vouchers}
              redemptions={data.redemptions}
              currencyCode={currencyCode}
              headingLevel={headingLevel}
              onActivate={(id) => action("activateVoucher", id)}
              onReturn={(id) => action("cancelRedemption", id)}
            />
          )}
          {history && (
            <PointsHistory
              entries={history.entries}
              count={history.count}
              orderUrl={props.orderUrl}
              headingLevel={headingLevel}
              onLoadMore={(query) => action("listHistory", query)}
            />
          )}
        </div>
        <div className="loyalty-parts">
          {offers && !without.includes("offers") && (
            <OfferList
              offers={offers}
              currencyCode={currencyCode}
              headingLevel={headingLevel}
              onActivate={(id) => action("activateOffer", id)}
            />
          )}
          {profile && !without.includes("referral") && (
            <ReferralCode
              profile={profile}
              purchases={data.purchases}
              shareUrl={props.shareUrl}
              headingLevel={headingLevel}
              onEnterCode={(body) => action("enterReferralCode", body)}
            />
          )}
          {profile && !without.includes("birthday") && (
            <BirthdayForm
              profile={profile}
              headingLevel={headingLevel}
              onSave={(body) => action("updateProfile", body)}
            />
          )}
        </div>
      </div>
    </>
  )
}
