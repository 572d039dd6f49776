import { CheckCircleSolid } from "@medusajs/icons"
import { Button } from "@medusajs/ui"
import { type ReactNode, useEffect, useState } from "react"
import type { FoundCustomer } from "../../../operations/members/look-up-customer"
import type { Purchase } from "../../../wire/points"
import type { Benefit } from "../../../wire/rewards"
import { useAccount } from "../../api/accounts"
import type { SalePreview } from "../../api/counter"
import type { Voucher } from "../../api/vouchers"
import { useWords } from "../../lib/words"
import { Body, Figures, Line } from "../parts"
import { Section } from "../section"
import { instructionsOf, nameOf } from "./parts"
import { leftToPay } from "./sale-total"

/** The second tap of a double tap on "Record sale" must not dismiss the result. */
const DOUBLE_TAP_MS = 600

/** A recorded sale, or a voucher that was used by itself. */
export interface Done {
  customer: FoundCustomer
  sale?: { purchase: Purchase; priced: SalePreview }
  voucher?: Voucher
}

interface ResultProps {
  done: Done
  onNext: () => void
  onBack: () => void
}

export function Result({
  done: { customer, sale, voucher },
  onNext,
  onBack,
}: ResultProps): ReactNode {
  const { t, money } = useWords()
  const [isNew, setIsNew] = useState(true)
  useEffect(() => {
    const timer = setTimeout(() => setIsNew(false), DOUBLE_TAP_MS)
    return () => clearTimeout(timer)
  }, [])

  const toDo = (benefit: Benefit): string | null =>
    benefit.type === "discount" ? null : (instructionsOf(benefit) ?? t("counter.handOver"))
  const inSale = (sale?.priced.rewards ?? []).flatMap((it) => {
    if (!sale || !it?.amount || !it.reward) return []
    const amount = money(it.discount_value ?? 0, sale.purchase.currency_code)
    return {
      name: it.reward.name,
      note: toDo(it.reward.benefit as Benefit) ?? t("counter.saves", { amount }),
    }
  })
  const used = voucher
    ? [{ name: voucher.reward.name, note: toDo(voucher.reward.benefit) }]
    : inSale
  return (
    <div role="status" className={isNew ? "pointer-events-none" : undefined}>
      <Section
        title={
          <span className="flex items-center gap-x-2">
            <CheckCircleSolid className="shrink-0 text-ui-tag-green-icon" />
            {t(sale ? "counter.recorded" : "counter.voucherUsed")}
          </span>
        }
      >
        <Line
          title={nameOf(customer)}
          note={sale && t("counter.receiptNumber", { number: sale.purchase.external_id })}
        />
        {sale && <SaleFigures customerId={customer.id} {...sale} />}
        {used.map(({ name, note }, at) => (
          <Line key={at} title={name} note={note} />
        ))}
        <Body>
          <Button size="xlarge" className="w-full" autoFocus onClick={onNext}>
            {t("counter.next")}
          </Button>
          <Button size="large" variant="secondary" className="w-full" onClick={onBack}>
            {t("counter.back")}
          </Button>
        </Body>
      </Section>
    </div>
  )
}

function SaleFigures({
  customerId,
  purchase,
  priced,
}: { customerId: string } & NonNullable<Done["sale"]>): ReactNode {
  const { t, money, number } = useWords()
  const { data, isFetchedAfterMount } = useAccount(customerId)
  const spent = priced.preview.points.redeemed
  return (
    <Figures
      figures={[
        { label: t("counter.leftToPay"), value: money(...leftToPay(priced)) },
        spent > 0 && { label: t("counter.spends"), value: number(spent) },
        { label: t("counter.earns"), value: number(purchase.earned_points) },
        purchase.pending_points > 0 && {
          label: t("account.pending"),
          value: number(purchase.pending_points),
        },
        {
          label: t("counter.newBalance"),
          value: data && isFetchedAfterMount ? number(data.account.points) : "–",
        },
      ]}
    />
  )
}
