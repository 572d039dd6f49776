import { Alert, Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { Problem } from "../../../modules/loyalty/audit/check"
import { useAudit, useSweep, useSweepStatus } from "../../api/program"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Body, Line, Refusal, Subtle } from "../parts"
import { Section } from "../section"

const SHOWN = 5
const OVERDUE_MS = 24 * 60 * 60 * 1_000

export function Health(): ReactNode {
  const { t, dateTime } = useWords()
  const audit = useAudit()
  const sweep = useSweep()
  const status = useSweepStatus()
  const daily = status.data?.sweep.audit.last_run_at
  return (
    <Section title={t("overview.health")}>
      <div>
        <Line
          title={t("overview.audit")}
          note={daily ? t("overview.auditRan", { time: dateTime(daily) }) : t("overview.auditHint")}
        >
          <Button
            size="small"
            variant="secondary"
            isLoading={audit.isPending}
            onClick={() => audit.mutate()}
          >
            {t("overview.runAudit")}
          </Button>
        </Line>
        <Notices>
          <Refusal error={audit.error} />
          {audit.data?.ok && <Alert variant="success">{t("overview.auditOk")}</Alert>}
          <Problems messages={audit.data?.problems.map(located) ?? []} />
        </Notices>
      </div>
      <Loaded query={status} rows={1}>
        {({ sweep: { last_run_at: last, failures } }) => (
          <div>
            <Line
              title={t("overview.sweep")}
              note={last ? t("overview.lastRun", { time: dateTime(last) }) : t("overview.neverRun")}
            >
              <Button
                size="small"
                variant="secondary"
                isLoading={sweep.isPending}
                onClick={() => sweep.mutate()}
              >
                {t("overview.runSweep")}
              </Button>
            </Line>
            <Notices>
              <Refusal error={sweep.error} />
              {last && Date.now() - Date.parse(last) > OVERDUE_MS && (
                <Alert variant="warning">{t("overview.overdue")}</Alert>
              )}
              <Problems messages={failures.map((it) => `${it.subject}: ${it.message}`)} />
            </Notices>
          </div>
        )}
      </Loaded>
    </Section>
  )
}

/** What the daily audit last found, if anything. */
export function AuditProblems(): ReactNode {
  const { t } = useWords()
  const sweep = useSweep()
  const problems = useSweepStatus().data?.sweep.audit.problems ?? []
  return (
    problems.length > 0 && (
      <Section title={t("overview.auditFailed")}>
        <Body>
          <Problems messages={problems.map(located)} />
          <Subtle>{t("overview.auditFailedHint")}</Subtle>
          <Refusal error={sweep.error} />
          <Button
            size="small"
            variant="secondary"
            isLoading={sweep.isPending}
            onClick={() => sweep.mutate()}
          >
            {t("overview.auditAgain")}
          </Button>
        </Body>
      </Section>
    )
  )
}

/** A problem's message names no record, so the ids go before it. */
function located({ customer_id, subject, message }: Problem): string {
  const ids = [customer_id, subject].filter((id) => id && !message.includes(id))
  return ids.length > 0 ? `${ids.join(", ")}: ${message}` : message
}

function Notices({ children }: { children: ReactNode }): ReactNode {
  return (
    <div role="status" className="flex flex-col gap-y-2 px-6 pb-4 empty:hidden">
      {children}
    </div>
  )
}

function Problems({ messages }: { messages: string[] }): ReactNode {
  const { t } = useWords()
  return (
    messages.length > 0 && (
      <Alert variant="error">
        <ul className="flex flex-col gap-y-1 [overflow-wrap:anywhere]">
          {messages.slice(0, SHOWN).map((message, at) => (
            <li key={at}>{message}</li>
          ))}
          {messages.length > SHOWN && (
            <li>{t("general.andMore", { count: messages.length - SHOWN })}</li>
          )}
        </ul>
      </Alert>
    )
  )
}
