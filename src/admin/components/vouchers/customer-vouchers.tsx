import { Gift } from "@medusajs/icons"
import { type ReactNode, useState } from "react"
import { useVouchers, type Voucher } from "../../api/vouchers"
import { useWords } from "../../lib/words"
import { Subtle } from "../fields"
import { Loaded } from "../loaded"
import { Pager } from "../pager"
import { Body, Line } from "../parts"
import { Section } from "../section"
import { GrantPanel } from "./grant-panel"
import { VoucherActions, VoucherBadge } from "./voucher-parts"

const PAGE_SIZE = 5

export function CustomerVouchers({ customerId }: { customerId: string }): ReactNode {
  const { t, date } = useWords()
  const [offset, setOffset] = useState(0)
  const [granting, setGranting] = useState(false)
  const grant = { icon: <Gift />, label: t("vouchers.grant"), onClick: () => setGranting(true) }
  const noteOf = ({ code, expires_at }: Voucher): string =>
    expires_at ? t("vouchers.codeUntil", { code, date: date(expires_at) }) : code
  return (
    <Section title={t("nav.vouchers")} actions={[[grant]]}>
      <Loaded query={useVouchers({ customer_id: customerId, limit: PAGE_SIZE, offset })} rows={1}>
        {(page) => (
          <>
            {page.count === 0 && (
              <Body>
                <Subtle>{t("vouchers.empty")}</Subtle>
              </Body>
            )}
            {page.vouchers.map((voucher) => (
              <Line key={voucher.id} title={voucher.reward.name} note={noteOf(voucher)}>
                <VoucherBadge voucher={voucher} />
                <VoucherActions voucher={voucher} />
              </Line>
            ))}
            <Pager page={page} onChange={setOffset} />
          </>
        )}
      </Loaded>
      <GrantPanel
        open={granting}
        given={{ customer_id: customerId }}
        onClose={() => setGranting(false)}
      />
    </Section>
  )
}
