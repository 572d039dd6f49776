import type { ReactElement } from "react"
import { type AccountData, isRefused, type LoyaltyAction, type Outcome } from "../client"
import { isOpenTo } from "../client/page-data"
import { BirthdayForm } from "./birthday-form"
import { Boundary, Unavailable } from "./boundary"
import { ClaimPrompt } from "./claim-prompt"
import { MemberCode } from "./member-code"
import { OfferList } from "./offer-list"
import { classes, RefusalNote, type SectionProps } from "./parts"
import { PointsBalance } from "./points-balance"
import { PointsHistory, type PointsHistoryProps } from "./points-history"
import { Preferences } from "./preferences"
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
  without?: ("memberCode" | "rewards" | "offers" | "referral" | "birthday" | "preferences")[]
}

/**
 * A member's whole page. A section whose data failed to load is left out, with a note. Someone who
 * cannot use the program sees only what they already have.
 */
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
  const isOpen = isOpenTo(data)
  const earns = isOpen && program?.earning_enabled !== false
  const sellsRewards =
    isOpen && !without.includes("rewards") && rewards?.some((it) => it.point_cost !== null)
  const hasPoints = balance.points !== 0 || balance.pending_points > 0

  return (
    <>
      {[standing, history, rewards, vouchers, offers, profile].includes(undefined) && (
        <Unavailable />
      )}
      {isOpen && (
        <ClaimPrompt
          balance={balance}
          headingLevel={headingLevel}
          onRequest={() => action("requestVerification")}
        />
      )}
      <div className="loyalty-columns">
        {(isOpen || hasPoints) && (
          <PointsBalance balance={balance} rate={rate} headingLevel={headingLevel} />
        )}
        {isOpen && standing && <TierProgress standing={standing} headingLevel={headingLevel} />}
        {isOpen && profile && !without.includes("memberCode") && (
          <MemberCode profile={profile} headingLevel={headingLevel} />
        )}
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
              onActivate={isOpen ? (id) => action("activateVoucher", id) : undefined}
              onReturn={(id) => action("cancelRedemption", id)}
            />
          )}
          {history && (earns || history.count > 0) && (
            <PointsHistory
              entries={history.entries}
              count={history.count}
              orderUrl={props.orderUrl}
              headingLevel={headingLevel}
              onLoadMore={(query) => action("listHistory", query)}
              onExplain={(query) => action("listPurchases", query)}
            />
          )}
        </div>
        <div className="loyalty-parts">
          {earns && offers && offers.length > 0 && !without.includes("offers") && (
            <OfferList
              offers={offers}
              tiers={program?.tiers}
              currencyCode={currencyCode}
              headingLevel={headingLevel}
              onActivate={(id) => action("activateOffer", id)}
            />
          )}
          {earns && profile && !without.includes("referral") && (
            <ReferralCode
              profile={profile}
              purchases={data.purchases}
              shareUrl={props.shareUrl}
              headingLevel={headingLevel}
              onEnterCode={(body) => action("enterReferralCode", body)}
            />
          )}
          {isOpen && profile && !without.includes("birthday") && (
            <BirthdayForm
              profile={profile}
              headingLevel={headingLevel}
              onSave={(body) => action("updateProfile", body)}
            />
          )}
          {profile && !without.includes("preferences") && (
            <Preferences
              profile={profile}
              kinds={isOpen ? program?.notification_kinds : []}
              canLeave={isOpen || (profile.opted_out && isOpenTo({ program }))}
              headingLevel={headingLevel}
              onSave={(body) => action("updateProfile", body)}
              onDownload={() => action("getData")}
            />
          )}
        </div>
      </div>
    </>
  )
}
