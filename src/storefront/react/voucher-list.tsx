import type { ReactElement } from "react"
import type { Redemption, Voucher } from "../client"
import { Item, ItemButton, Items, RefusalNote, Section, type SectionProps } from "./parts"
import { useWords } from "./provider"
import { QrCode } from "./qr-code"
import { useAction } from "./use-action"

export interface VoucherListProps extends SectionProps {
  vouchers: Voucher[]
  /** To show minimum orders. */
  currencyCode?: string
  /** Calls `activateVoucher`. Offered for rewards that have `activation_minutes`. */
  onActivate?(voucherId: string): Promise<unknown>
  /** From `listRedemptions`. The vouchers of a returnable one can be given back. */
  redemptions?: Redemption[]
  /** Calls `cancelRedemption`. */
  onReturn?(redemptionId: string): Promise<unknown>
}

export function VoucherList({
  vouchers,
  className,
  headingLevel,
  ...shared
}: VoucherListProps): ReactElement {
  const { t } = useWords()
  return (
    <Section
      name="vouchers"
      title={t("vouchers.title")}
      className={className}
      headingLevel={headingLevel}
    >
      <Items empty={t("vouchers.empty")}>
        {vouchers.map((voucher) => (
          <VoucherItem key={voucher.id} voucher={voucher} {...shared} />
        ))}
      </Items>
    </Section>
  )
}

function VoucherItem({
  voucher,
  currencyCode,
  redemptions,
  onActivate,
  onReturn,
}: Omit<VoucherListProps, "vouchers"> & { voucher: Voucher }): ReactElement {
  const { t, number, points, money, date, time } = useWords()
  const action = useAction()
  const { id, state, reward, gift_card, expires_at, reserved_until } = voucher
  const isUsable = state === "available" || state === "active"
  const bought = redemptions?.find(
    (it) => it.id === voucher.redemption_id && it.returnable && it.point_cost > 0
  )

  return (
    <Item
      listing={reward}
      currencyCode={isUsable ? currencyCode : undefined}
      badge={t(`vouchers.${state}`)}
      facts={[
        gift_card && money(gift_card.amount, gift_card.currency_code),
        state === "active" &&
          reserved_until &&
          t("vouchers.reserved", { time: time(reserved_until) }),
        isUsable && expires_at && t("until", { date: date(expires_at) }),
      ]}
      actions={
        <>
          {onActivate && state === "available" && reward.activation_minutes !== null && (
            <ItemButton
              label={t("activate")}
              item={reward}
              off={action.busy}
              onClick={() => action.run(() => onActivate(id))}
            />
          )}
          {onReturn && bought && (
            <ItemButton
              label={t(bought.vouchers.length > 1 ? "vouchers.returnAll" : "vouchers.return", {
                count: number(bought.vouchers.length),
                points: points(bought.point_cost),
              })}
              item={reward}
              quiet
              off={action.busy}
              onClick={() => action.run(() => onReturn(bought.id))}
            />
          )}
        </>
      }
    >
      {isUsable && <QrCode code={voucher.code} />}
      {gift_card && state === "used" && <code className="loyalty-code">{voucher.code}</code>}
      <RefusalNote refusal={action.refusal} />
    </Item>
  )
}
