import { Alert, Button, Container, Heading } from "@medusajs/ui"
import type { ReactNode } from "react"
import { rateFor } from "../../../core/program"
import { useHoldings } from "../../api/counter"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Body, Figures, Subtle } from "../parts"
import { TierName } from "../tier-name"
import { nameOf, Notice } from "./parts"
import { SaleForm, type SaleFormProps } from "./sale-form"

type VisitProps = Omit<SaleFormProps, "holdings"> & { isLocked: boolean; onNext: () => void }

/** The customer who stands at the counter, and their sale. */
export function Visit({ isLocked, onNext, ...props }: VisitProps): ReactNode {
  const { customer, scanned, program, place } = props
  const { t, number, money } = useWords()
  const query = useHoldings(customer.id)
  const pointValue = rateFor(program, place.currency)?.point_value ?? 0
  const spent =
    scanned && scanned.state !== "available" && scanned.state !== "active" && scanned.state

  return (
    <>
      <Container className="divide-y p-0">
        <div className="px-6 py-4 [overflow-wrap:anywhere]">
          <div className="flex items-center justify-between gap-x-3">
            <Heading level="h2" className="min-w-0">
              {nameOf(customer)}
            </Heading>
            <Button variant="secondary" className="shrink-0" disabled={isLocked} onClick={onNext}>
              {t("counter.next")}
            </Button>
          </div>
          {nameOf(customer) !== customer.email && <Subtle>{customer.email}</Subtle>}
        </div>
        <Loaded query={query} rows={2}>
          {({ account: { points, pending_points }, tier, isMember }) => (
            <>
              <Figures
                figures={[
                  {
                    label: t("account.balance"),
                    value: number(points),
                    note: t("counter.worth", {
                      amount: money(Math.max(points, 0) * pointValue, place.currency),
                    }),
                  },
                  !!tier && { label: t("counter.tier"), value: <TierName tier={tier} /> },
                  pending_points > 0 && {
                    label: t("account.pending"),
                    value: number(pending_points),
                  },
                ]}
              />
              {(scanned || !isMember || !customer.has_account) && (
                <Body>
                  {spent && (
                    <Notice>{t(`counter.scanned.${spent}`, { name: scanned.reward.name })}</Notice>
                  )}
                  {scanned && !spent && isMember && (
                    <Alert variant="success">
                      {t("counter.scanned.valid", { name: scanned.reward.name })}
                    </Alert>
                  )}
                  {!isMember && <Notice>{t("counter.notMember")}</Notice>}
                  {isMember && !customer.has_account && <Notice>{t("counter.guest")}</Notice>}
                </Body>
              )}
            </>
          )}
        </Loaded>
      </Container>
      {query.data?.isMember && <SaleForm {...props} holdings={query.data} />}
    </>
  )
}
