import { FAILED } from "../client/settle"

/** Every text of the kit. `{name}` is filled in. They are plain strings, so a server can pass them. */
export const ENGLISH = {
  "points.one": "{count} point",
  "points.other": "{count} points",
  failed: FAILED.message,
  unavailable:
    "Some details of your points and rewards could not be loaded. Please try again later.",
  activate: "Activate",
  activated: "Activated",
  minOrder: "On orders from {amount}",
  until: "Until {date}",

  "toggle.label": "Pay with points",
  "toggle.balance": "You have {points}",
  "toggle.amount": "Points to use",
  "toggle.all": "Use max",
  "toggle.apply": "Apply",
  "toggle.applyAgain": "Apply again",
  "toggle.notApplied": "Not applied yet.",
  "toggle.notANumber": "Enter a whole number of points.",
  "toggle.nothingToPay": "Points cannot pay for anything in this cart.",
  "toggle.stale": "Your points or rewards have changed. Check the total and apply them again.",
  "toggle.used": "{points} used",
  "toggle.rewards": "Rewards",
  "toggle.total": "Total",
  "toggle.estimatedTotal": "Estimated total",
  "toggle.earn": "You will earn {points} with this order.",
  "toggle.tier": "It takes you to {tier}.",

  "transfer.intro": "To earn and use points, add this cart to your account.",
  "transfer.submit": "Add to my account",

  "payment.covered": "There is nothing left to pay.",
  "payment.again": "Your total has changed. Please confirm how you will pay.",

  "order.title": "Points on this order",
  "order.earned": "You earned {points}",
  "order.pending": "Pending for now: {points}.",
  "order.pendingUntil": "Pending until {date}: {points}.",
  "order.spent": "You paid with {points}.",

  "balance.title": "Your points",
  "balance.worth": "Worth {amount}",
  "balance.pending": "{points} pending",
  "balance.expiry": "{points} will expire on {date}",

  "history.title": "History",
  "history.empty": "No points yet. Your first order will show here.",
  "history.activity": "Activity",
  "history.points": "Points",
  "history.balance": "Balance",
  "history.more": "Show more",
  "history.earn": "Earned",
  "history.redeem": "Spent",
  "history.restore": "Given back",
  "history.reverse": "Taken back",
  "history.expire": "Expired",
  "history.adjust": "Adjusted by the store",

  "tier.title": "Your tier",
  "tier.none": "No tier yet",
  "tier.multiplier": "{multiplier}× points",
  "tier.progress": "Progress to {tier}",
  "tier.next": "Spend {amount} more to reach {tier}.",
  "tier.top": "You are in the highest tier.",
  "tier.until": "Yours until {date}.",
  "tier.keep": "Spend {amount} more by {date} to keep it.",

  "rewards.title": "Rewards",
  "rewards.empty": "There are no rewards at the moment.",
  "rewards.redeem": "Redeem",
  "rewards.redeemed": "Added to your vouchers.",
  "rewards.missing": "{points} to go",
  "rewards.free": "Free",

  "cartRewards.title": "Use a reward",
  "cartRewards.use": "Use",
  "cartRewards.remove": "Remove",
  "cartRewards.voucher": "With your voucher",
  "cartRewards.saves": "Saves {amount}",
  "cartRewards.savesNothing": "Saves nothing on this cart",

  "vouchers.title": "Your vouchers",
  "vouchers.empty": "You have no vouchers.",
  "vouchers.available": "Available",
  "vouchers.active": "Active",
  "vouchers.used": "Used",
  "vouchers.expired": "Expired",
  "vouchers.canceled": "Canceled",
  "vouchers.reserved": "Show this code to staff by {time}",
  "vouchers.return": "Return for {points}",
  "vouchers.returnAll": "Return all {count} for {points}",

  "offers.title": "Offers",
  "offers.empty": "There are no offers at the moment.",
  "offers.multiplier": "{multiplier}× points",
  "offers.reward": "A reward",
  "offers.progress": "{current} of {target}",

  "referral.title": "Refer a friend",
  "referral.intro": "Give your code to a friend who has not ordered yet.",
  "referral.copy": "Copy code",
  "referral.copyLink": "Copy link",
  "referral.copied": "Copied.",
  "referral.copyFailed": "It could not be copied. Select it and copy it by hand.",
  "referral.count": "Friends who have used it: {count}",
  "referral.enter": "A friend’s code",
  "referral.submit": "Use code",
  "referral.accepted": "Your friend’s code is saved.",

  "birthday.title": "Your birthday",
  "birthday.label": "Date of birth",
  "birthday.save": "Save",
  "birthday.once": "You can set it once. After that, only the store can change it.",

  "refusal.total_mismatch": "The total has changed. Check it and apply again.",
  "refusal.unauthorized": "Please sign in again.",
}

export type MessageKey = keyof typeof ENGLISH

/**
 * Any of the texts, the plural forms that English lacks, and a sentence for a refusal's code. A
 * refusal without one gets `refusal.other`, or else the server's sentence.
 */
export type Messages = {
  [Key in MessageKey | `points.${Intl.LDMLPluralRule}` | `refusal.${string}`]?: string
}
