import { Alert, Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useAudit, useSweep, useSweepStatus } from "../../api/program"
import { useWords } from "../../lib/words"
import { Loaded } from "../loaded"
import { Line, Refusal } from "../parts"
import { Section } from "../section"

const SHOWN = 5
const OVERDUE_MS = 24 * 60 * 60 * 1_000

export function Health(): ReactNode {
  const { t, dateTime } = useWords()
  const audit = useAudit()
  const sweep = useSweep()
  return (
    <Section title={t("overview.health")}>
      <div>
        <Line title={t("overview.audit")} note={t("overview.auditHint")}>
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
          <Problems messages={audit.data?.problems.map((it) => it.message) ?? []} />
        </Notices>
      </div>
      <Loaded query={useSweepStatus()} rows={1}>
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
