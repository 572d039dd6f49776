import { normalCode } from "../rewards/vouchers"
import type { RedeemEntry } from "./types"

/** An entry as a request has it, before any line was given for it. */
export type AskedEntry = Omit<RedeemEntry, "given">

/** The codes, as they are stored, of the entries that name their voucher in no other way. */
export function codesIn(entries: readonly AskedEntry[]): string[] {
  return entries.flatMap(({ voucher_id, voucher_code }) =>
    voucher_code && !voucher_id ? normalCode(voucher_code) : []
  )
}

/** Names by its id each voucher that was named by its code, if it is among the customer's own. */
export function withVoucherIds(
  entries: readonly AskedEntry[],
  own: readonly { id: string; code?: string }[]
): AskedEntry[] {
  return entries.map(({ voucher_code, ...entry }) => {
    if (!voucher_code || entry.voucher_id) {
      return entry
    }
    const code = normalCode(voucher_code)
    const voucher = own.find((it) => it.code === code)
    return voucher
      ? { ...entry, reward_id: voucher.id, voucher_id: voucher.id }
      : { ...entry, reward_id: code, voucher_code }
  })
}
