import { Heading } from "@medusajs/ui"
import { type ReactNode, useState } from "react"
import type { ChangedCustomer, Comparison } from "../../../operations/reports/simulate"
import { useText } from "../../lib/text"
import { Pager } from "../pager"
import { Line, Note, TextLink } from "../parts"

const PAGE = 5

/** Who would gain or lose a tier. */
export function TierChanges({ changes, proposed }: Comparison): ReactNode {
  const t = useText()
  if (changes.gain_count + changes.lose_count === 0) {
    return proposed.tiers.length > 0 && <Note>{t("whatIf.noChanges")}</Note>
  }
  return (["gain", "lose"] as const).map((direction) => {
    const count = changes[`${direction}_count`]
    const title = t(`whatIf.${direction}`, { count })
    return (
      count > 0 && <Customers key={direction} {...{ title, count }} listed={changes[direction]} />
    )
  })
}

function Customers(props: { title: string; count: number; listed: ChangedCustomer[] }): ReactNode {
  const { title, count, listed } = props
  const t = useText()
  const [offset, setOffset] = useState(0)
  const none = t("whatIf.noTier")
  return (
    <div role="group" aria-label={title} className="pb-1">
      <Heading level="h3" className="px-6 pb-1 pt-4">
        {title}
      </Heading>
      {listed.slice(offset, offset + PAGE).map(({ customer_id, email, from, to }) => (
        <Line
          key={customer_id}
          title={
            // In a new tab, so that the unsaved form stays.
            <TextLink to={`/customers/${customer_id}`} target="_blank">
              {email ?? customer_id}
            </TextLink>
          }
          note={t("whatIf.move", { from: from?.name ?? none, to: to?.name ?? none })}
        />
      ))}
      <Pager page={{ count: listed.length, offset, limit: PAGE }} onChange={setOffset} />
      {count > listed.length && <Note>{t("whatIf.firstOnly", { value: listed.length })}</Note>}
    </div>
  )
}
