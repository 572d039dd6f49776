import { type ReactNode, useState } from "react"
import { useReferrals } from "../../api/accounts"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Pager } from "../pager"
import { Line, Note } from "../parts"
import { Section } from "../section"
import { MemberLink } from "../members/member-name"

const PAGE_SIZE = 5

export function ReferredFriends({ customerId }: { customerId: string }): ReactNode {
  const { t, signed, points: counted } = useWords()
  const [offset, setOffset] = useState(0)
  return (
    <Section title={t("member.friends")}>
      <Loaded query={useReferrals(customerId, { limit: PAGE_SIZE, offset })} rows={1}>
        {(page) => (
          <>
            {page.count === 0 && <Note>{t("member.noFriends")}</Note>}
            {page.referrals.map(
              ({ customer_id, customer, has_ordered, points, pending_points }) => (
                <Line
                  key={customer_id}
                  title={customer ? <MemberLink customer={customer} /> : t("members.deleted")}
                  note={
                    pending_points > 0
                      ? t("member.friendPending", { points: counted(pending_points) })
                      : t(has_ordered ? "member.friendOrdered" : "member.friendNotOrdered")
                  }
                >
                  {points > 0 && signed(points)}
                </Line>
              )
            )}
            <Pager page={page} onChange={setOffset} />
          </>
        )}
      </Loaded>
    </Section>
  )
}
