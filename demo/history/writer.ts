import type { MedusaContainer } from "@medusajs/framework/types"
import { DAY_MS } from "../../src/core/calendar"
import { priceDocument } from "../../src/core/document/price-document"
import { byKind } from "../../src/core/notices"
import { isHeldOut } from "../../src/core/offers/holdout"
import { isForGuests } from "../../src/core/offers/offer-terms"
import type { Offer } from "../../src/core/offers/types"
import { EMPTY_WALLET } from "../../src/core/pricing/wallet"
import type { Reward } from "../../src/core/rewards/types"
import { findVariants } from "../../src/medusa/products/product-facts"
import { loyaltyOf } from "../../src/medusa/services"
import type { PurchaseSetting } from "../../src/modules/loyalty/purchases/external-purchases"
import { loadLineRules } from "../../src/operations/earning/line-rules"
import { LISTING_DEFAULTS } from "../../src/operations/listings/schemas"
import { offersForOrder } from "../../src/operations/offers/offers-for-visit"
import { loadProgram } from "../../src/operations/program/load-program"
import { settingOf } from "../../src/operations/purchases/document-setting"
import { voucherContextFor } from "../../src/operations/rewards/voucher-context"
import { reviewCustomers } from "../../src/operations/tiers/review"
import type { DocumentEntry, OrderDocument } from "../../src/wire/documents"
import { SHOP } from "../sample/data"
import { type Happening, type Person, type Sale, TRIAL } from "./plan"

const TRIAL_ID = "sample-trial"

/** Plays happenings through the plugin's own operations. One that is already written is skipped. */
export class HistoryWriter {
  private readonly loyalty: ReturnType<typeof loyaltyOf>
  private offers: Offer[] = []
  private rewards: Reward[] = []

  constructor(private readonly container: MedusaContainer) {
    this.loyalty = loyaltyOf(container)
  }

  /** Adds the offer with a holdout, and reads the other sample offers and rewards. */
  async open(start: Date): Promise<void> {
    const { offers, rewards } = this.loyalty
    const [from, to] = [TRIAL.from, TRIAL.to].map((day) => new Date(start.getTime() + day * DAY_MS))
    if ((await offers.all({ external_id: TRIAL_ID }, null)).length === 0) {
      const anyProduct = { product_ids: [], category_ids: [], collection_ids: [] }
      const trial: Omit<Offer, "id"> = {
        ...LISTING_DEFAULTS,
        name: "A bonus on bigger baskets",
        description: "100 points on each order of $40 or more.",
        external_id: TRIAL_ID,
        publish_at: from.toISOString(),
        expire_at: to.toISOString(),
        min_order_values: { [SHOP.currency]: 40 },
        trigger: { type: "purchase", ...anyProduct, weekdays: [], first_purchase: false },
        award: { points: 100 },
        holdout_share: 0.3,
      }
      await offers.create(trial, { now: start })
    }
    this.offers = (await offers.all({}, null)).map(({ item }) => item)
    this.rewards = (await rewards.all({}, null)).map(({ item }) => item)
  }

  /** Sample people have turned their emails off, so none is sent about points that expire later. */
  async register(person: Person): Promise<void> {
    const { id, email, first_name, last_name, joined_at: now, birthday } = person
    const { profiles, offers } = this.loyalty
    const customers = this.container.resolve("customer")
    if ((await customers.listCustomers({ id }, { withDeleted: true })).length === 0) {
      const customer = { id, email, first_name, last_name, has_account: true, created_at: now }
      await customers.createCustomers(customer)
    }
    await profiles.update(
      id,
      { birthday, notifications: byKind(() => false) },
      { staff: true, now }
    )
    await profiles.setReferrer(id, person.referrer_id)
    for (const offer of this.offers.filter((it) => it.requires_activation)) {
      if (person.activates_offers) await offers.activate(offer.id, id, now)
    }
  }

  async write(happening: Happening): Promise<void> {
    const { adjustments, awards, externalPurchases, purchases } = this.loyalty
    const { at } = happening
    switch (happening.type) {
      case "sale":
        return this.sell(happening)
      case "refund": {
        const { key, share } = happening
        const [purchase] = (await purchases.list({ external_id: key }, { limit: 1, offset: 0 }))
          .rows
        if (purchase?.refunded !== 0 || purchase.spend === 0) return
        const amount = Math.floor(purchase.spend * share * 100) / 100
        await externalPurchases.refund(
          { purchase_id: purchase.id, amount, idempotency_key: key },
          at
        )
        return this.review(purchase.customer_id ?? "")
      }
      case "birthday": {
        const offers = this.offers.filter(({ trigger }) => trigger.type === "birthday")
        const key = `birthday:${at.getUTCFullYear()}`
        return void (await awards.give({ customer_id: happening.person.id, key, offers }, at))
      }
      case "gift": {
        const { id } = happening.person
        const gift = { customer_id: id, points: 200, reason: "The parcel came late" }
        return void (await adjustments.make({ ...gift, idempotency_key: `sample-${id}` }, at))
      }
    }
  }

  /** Writes off the points that have ended, as the sweep does. */
  async expire(now: Date): Promise<void> {
    for (const id of await this.loyalty.expiries.due(now, 1_000)) {
      await this.loyalty.expiries.expire(id, now)
    }
  }

  private async sell({
    at,
    key,
    buyer,
    products,
    shipping,
    wish,
    needs_offer,
  }: Sale): Promise<void> {
    const { container, loyalty } = this
    const isGuest = typeof buyer === "string"
    const customer_id = isGuest ? await loyalty.waitingPoints.keyFor(buyer, at) : buyer.id
    const order: OrderDocument = { currency_code: SHOP.currency, products, shipping }
    const purchase = { external_id: key, customer_id, order }
    const trial = this.offers.find((it) => it.external_id === TRIAL_ID)
    if (needs_offer && (!trial || isHeldOut(trial, customer_id))) return
    if (await loyalty.externalPurchases.isRepeat(purchase)) return

    const balance = wish ? (await loyalty.accounts.read(customer_id, at)).points : 0
    const reward = this.rewardFor(wish, balance)
    if (wish === "voucher") {
      await (reward && this.useVoucher(customer_id, reward, at))
    } else if (wish === "points" ? balance >= 200 : reward) {
      const entry: DocumentEntry = reward
        ? { reward_id: reward.id }
        : { id: "points", amount: balance }
      Object.assign(
        order,
        wish === "shipping" ? { shipping: { ...shipping, redeem: [entry] } } : { redeem: [entry] }
      )
    }
    const setting = isGuest
      ? await this.guestSetting(order)
      : await settingOf(container, purchase, { pin: true })
    const listed = await loyalty.offers.all({}, customer_id)
    const product_ids = setting.catalogue.map((it) => it?.product_id)
    setting.offers = await offersForOrder(
      container,
      listed.filter(({ item }) => !isGuest || isForGuests(item)),
      { ...setting, customer_id, at, sales_channel_id: null, product_ids }
    )
    const previewed = priceDocument(order, { ...setting, balance }).order
    await loyalty.externalPurchases.record({ ...purchase, order: previewed }, setting, at)
    if (!isGuest) await this.review(customer_id)
  }

  private rewardFor(wish: Sale["wish"], balance: number): Reward | undefined {
    const wishFor = ({ benefit }: Reward): Sale["wish"] =>
      benefit.type !== "discount"
        ? "voucher"
        : benefit.level === "shipping"
          ? "shipping"
          : "discount"
    return this.rewards.find((it) => wishFor(it) === wish && (it.point_cost ?? Infinity) <= balance)
  }

  private async useVoucher(customer_id: string, { id }: Reward, at: Date): Promise<void> {
    const request = { customer_id, reward_id: id }
    const context = await voucherContextFor(this.container, request)
    const { answer } = await this.loyalty.redemptions.buy(request, context, at)
    await this.loyalty.vouchers.finalize(answer.vouchers[0].id, null, at)
  }

  private async guestSetting({ products = [] }: OrderDocument): Promise<PurchaseSetting> {
    const program = await loadProgram(this.container)
    const catalogue = await findVariants(this.container, products)
    const rules = await loadLineRules(this.container, program.product_rules, catalogue)
    return { program, currency_code: SHOP.currency, catalogue, rules, wallet: EMPTY_WALLET }
  }

  private async review(customerId: string): Promise<void> {
    await reviewCustomers(this.container, [customerId], { cause: "spend" })
  }
}
