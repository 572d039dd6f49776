import type {
  Balance,
  Entry,
  NextTier,
  Offer,
  Profile,
  Program,
  Purchase,
  Redemption,
  Reward,
  Voucher,
} from "medusa-plugin-loyalty/client"
import {
  BirthdayForm,
  OfferList,
  PointsBalance,
  PointsHistory,
  ReferralCode,
  RewardList,
  TierProgress,
  VoucherList,
} from "medusa-plugin-loyalty/react"
import type { ReactElement } from "react"
import { useLoaded, Waiting } from "./loading"
import { loyalty } from "./medusa"

const HISTORY_PAGE = 5

interface Account {
  balance: Balance
  standing: NextTier
  history: { entries: Entry[]; count: number }
  program: Program
  rewards: Reward[]
  vouchers: Voucher[]
  redemptions: Redemption[]
  offers: Offer[]
  profile: Profile
  purchases: Purchase[]
}

async function loadAccount(): Promise<Account> {
  const [
    balance,
    standing,
    history,
    { program },
    { rewards },
    { vouchers },
    { redemptions },
    { offers },
    { profile },
    { purchases },
  ] = await Promise.all([
    loyalty.getBalance(),
    loyalty.getNextTier(),
    loyalty.listHistory({ limit: HISTORY_PAGE }),
    loyalty.getProgram(),
    loyalty.listRewards({ order: "point_cost" }),
    loyalty.listVouchers(),
    loyalty.listRedemptions({ returnable: true }),
    loyalty.listOffers(),
    loyalty.getProfile(),
    loyalty.listPurchases(),
  ])
  return {
    balance,
    standing,
    history,
    program,
    rewards,
    vouchers,
    redemptions,
    offers,
    profile,
    purchases,
  }
}

export function AccountPage(): ReactElement {
  const { data, error, after } = useLoaded(loadAccount)
  if (!data) return <Waiting error={error} />
  const { standing, history, profile } = data
  const currency = standing.currency_code

  return (
    <>
      <h1>Your account</h1>
      <div className="columns even">
        <PointsBalance
          balance={data.balance}
          rate={data.program.rates.find((rate) => rate.currency_code === currency)}
        />
        <TierProgress standing={standing} />
      </div>
      <div className="columns even">
        <div className="stack">
          <RewardList
            rewards={data.rewards}
            currencyCode={currency}
            onRedeem={(body) => after(loyalty.redeemReward(body))}
            onActivate={(id) => after(loyalty.activateReward(id))}
          />
          <VoucherList
            vouchers={data.vouchers}
            redemptions={data.redemptions}
            currencyCode={currency}
            onActivate={(id) => after(loyalty.activateVoucher(id))}
            onReturn={(id) => after(loyalty.cancelRedemption(id))}
          />
          <PointsHistory
            entries={history.entries}
            count={history.count}
            onLoadMore={(query) => loyalty.listHistory({ ...query, limit: HISTORY_PAGE })}
          />
        </div>
        <div className="stack">
          <OfferList
            offers={data.offers}
            currencyCode={currency}
            onActivate={(id) => after(loyalty.activateOffer(id))}
          />
          <ReferralCode
            profile={profile}
            purchases={data.purchases}
            onEnterCode={(body) => after(loyalty.enterReferralCode(body))}
          />
          <BirthdayForm profile={profile} onSave={(body) => after(loyalty.updateProfile(body))} />
        </div>
      </div>
    </>
  )
}
