import { unique } from "./catalog"
import { shop } from "./index"
import { ME } from "./rewards"

export const OFFERS = "/admin/loyalty/offers"

/** By default 50 points for any purchase. It is deleted after the test. */
export async function createOffer(fields = {}) {
  const defaults = { name: unique("Offer"), trigger: { type: "purchase" }, award: { points: 50 } }
  const { offer } = await shop.admin.post(OFFERS, { ...defaults, ...fields })
  shop.afterTest(() => shop.admin.send("DELETE", `${OFFERS}/${offer.id}`))
  return offer
}

export async function changeOffer({ id }, fields) {
  return (await shop.admin.post(`${OFFERS}/${id}`, fields)).offer
}

/** An offer as it stands for a customer, even if it is hidden from them. */
export async function offerFor(shopper, { id }) {
  const { offers } = await shop.admin.get(`/admin/loyalty/accounts/${shopper.id}/offers`)
  return offers.find((offer) => offer.id === id)
}

export async function fulfilments({ id }) {
  return (await shop.admin.get(`${OFFERS}/${id}`)).offer.total_fulfillments
}

export async function profileOf(shopper) {
  return (await shopper.api.get(`${ME}/loyalty-profile`)).profile
}

export async function setProfile(shopper, fields) {
  return (await shopper.api.post(`${ME}/loyalty-profile`, fields)).profile
}

export async function refer(friend, referrer) {
  const code = (await profileOf(referrer)).referral_code
  return (await friend.api.post(`${ME}/referral`, { code })).profile
}
