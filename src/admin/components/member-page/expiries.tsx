import { type ReactNode, useState } from "react"
import { useExpiries } from "../../api/accounts"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Pager } from "../pager"
import { Line, Note } from "../parts"
import { Section } from "../section"

const PAGE_SIZE = 5

/** A customer's points, by the last day to spend them. */
export function Expiries({ customerId }: { customerId: string }): ReactNode {
  const { t, number, lastDay } = useWords()
  const [offset, setOffset] = useState(0)
  return (
    <Section title={t("member.expiries")}>
      <Loaded query={useExpiries(customerId, { limit: PAGE_SIZE, offset })} rows={1}>
        {(page) => (
          <>
            {page.count === 0 && <Note>{t("member.nothingToExpire")}</Note>}
            {page.expiries.map(({ points, expires_at, rolling }) => (
              <Line
                key={`${expires_at} ${rolling}`}
                title={
                  expires_at
                    ? t("member.lastDay", { date: lastDay(expires_at) })
                    : t("member.noEnd")
                }
                note={rolling && t("member.rolling")}
              >
                {number(points)}
              </Line>
            ))}
            <Pager page={page} onChange={setOffset} />
          </>
        )}
      </Loaded>
    </Section>
  )
}
