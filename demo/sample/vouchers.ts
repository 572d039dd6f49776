import type { Api } from "../api"
import { SAMPLE_EMAILS } from "./data"

type Listed<Name extends string> = Record<Name, { id: string }[]>

/** Grants each of the first two sample customers a voucher, once. */
export async function addVouchers(admin: Api): Promise<void> {
  const { rewards } = await admin.get<Listed<"rewards">>("/admin/loyalty/rewards?order=created_at")
  for (const [at, email] of SAMPLE_EMAILS.slice(0, 2).entries()) {
    const { customers } = await admin.get<Listed<"customers">>(
      `/admin/customers?has_account=true&email=${encodeURIComponent(email)}`
    )
    await admin.post("/admin/loyalty/vouchers", {
      customer_id: customers[0].id,
      reward_id: rewards[at].id,
      idempotency_key: `sample-voucher-${customers[0].id}`,
    })
  }
}
