export function terms(id, benefit, fields = {}) {
  return {
    id,
    name: id,
    benefit,
    voucher_count: 1,
    min_order_values: {},
    sales_channel_ids: [],
    ...fields,
  }
}

/** A reward that anyone can buy for 100 points. */
export function forSale(id, benefit, fields = {}) {
  return {
    reward: terms(id, benefit, fields),
    point_cost: 100,
    refusal: null,
    times_left: Infinity,
  }
}
