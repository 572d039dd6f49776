import { Form } from "@medusajs/dashboard/components"
import { Button } from "@medusajs/ui"
import type { ReactNode } from "react"
import { useForm } from "react-hook-form"
import { type Backfill, isRunning, useLastBackfill, useStartBackfill } from "../../api/imports"
import { checkedWhen, dayOrEmpty } from "../../lib/checks"
import { useConfirmed } from "../../lib/confirm"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Loaded } from "../loaded"
import { Body, Line, Subtle, TextLink } from "../parts"
import { Section } from "../section"
import { JobBadge, JobProgress } from "./job"

type Values = { award_points: boolean; since: string }

const SHOWN_PROBLEMS = 5

const Field = fieldsOf<Values>()

export function BackfillSection(): ReactNode {
  const { t } = useWords()
  const confirmed = useConfirmed()
  const query = useLastBackfill()
  const backfill = useStartBackfill()
  const form = useForm<Values>({
    defaultValues: { award_points: false, since: "" },
    resolver: checkedWhen<Values>(() => ({ since: dayOrEmpty(t) })),
  })
  const start = form.handleSubmit(({ award_points, since }) =>
    confirmed({
      title: t("backfill.confirm"),
      description: t(award_points ? "backfill.confirmPoints" : "backfill.confirmTiers"),
      confirmText: t("backfill.start"),
      done: t("backfill.started"),
      action: () => backfill.mutateAsync({ award_points, since: since || null }),
    })
  )
  return (
    <Section title={t("backfill.title")}>
      <Form {...form}>
        <Body>
          <Subtle>{t("backfill.hint")}</Subtle>
          <Field.Switch
            name="award_points"
            label={t("backfill.award")}
            hint={t("backfill.awardHint")}
          />
          <Field.Date name="since" label={t("backfill.since")} optional />
          <Button
            size="small"
            variant="secondary"
            disabled={query.data?.backfills.some(isRunning)}
            onClick={() => void start()}
          >
            {t("backfill.start")}
          </Button>
        </Body>
      </Form>
      <Loaded query={query} rows={1}>
        {({ backfills: [last] }) => last && <LastBackfill backfill={last} />}
      </Loaded>
    </Section>
  )
}

function LastBackfill({ backfill }: { backfill: Backfill }): ReactNode {
  const { t, number, points, dateTime } = useWords()
  const { processed, orders, recorded, problems, problem_count } = backfill
  return (
    <>
      <Line title={t("backfill.last")} note={dateTime(backfill.created_at)}>
        <JobBadge job={backfill} />
      </Line>
      <Body>
        <JobProgress job={backfill} />
        <Subtle>
          {t("backfill.result", {
            processed: number(processed),
            orders: number(orders),
            recorded: number(recorded),
            points: points(backfill.points),
          })}
        </Subtle>
        {problems.slice(0, SHOWN_PROBLEMS).map(({ order_id, message }) => (
          <Subtle key={order_id}>
            <TextLink to={`/orders/${order_id}`}>{t("account.order")}</TextLink>: {message}
          </Subtle>
        ))}
        {problem_count > SHOWN_PROBLEMS && (
          <Subtle>{t("general.andMore", { count: problem_count - SHOWN_PROBLEMS })}</Subtle>
        )}
      </Body>
    </>
  )
}
