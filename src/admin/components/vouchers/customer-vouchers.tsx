import { Gift } from "@medusajs/icons"
import { type ReactNode, useState } from "react"
import { useVouchers, type Voucher } from "../../api/vouchers"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Pager } from "../pager"
import { Panel, usePanel } from "../panel"
import { Line, Note } from "../parts"
import { Section } from "../section"
import { GrantVoucherForm } from "./grant-form"
import { VoucherActions, VoucherBadge } from "./voucher-parts"

const PAGE_SIZE = 5

export function CustomerVouchers({ customerId }: { customerId: string }): ReactNode {
  const { t, date } = useWords()
  const [offset, setOffset] = useState(0)
  const panel = usePanel(t("vouchers.grant"), <Gift />)
  const noteOf = ({ code, expires_at }: Voucher): string =>
    expires_at ? t("vouchers.codeUntil", { code, date: date(expires_at) }) : code
  return (
    <Section title={t("nav.vouchers")} actions={[[panel.opener]]}>
      <Loaded query={useVouchers({ customer_id: customerId, limit: PAGE_SIZE, offset })} rows={1}>
        {(page) => (
          <>
            {page.count === 0 && <Note>{t("vouchers.empty")}</Note>}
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
      <Panel state={panel}>
        <GrantVoucherForm given={{ customer_id: customerId }} />
      </Panel>
    </Section>
  )
}
