import { Hint, Label, Select } from "@medusajs/ui"
import { type ReactNode, useEffect, useId, useState } from "react"
import { localDay } from "../../../core/calendar"
import {
  type Days,
  daysOf,
  SPAN_PRESETS,
  type SpanPreset,
} from "../../../core/reports/span-presets"
import { useCurrentReport, useProgram } from "../../api/program"
import { dayOrEmpty } from "../../lib/checks"
import { useStoredProgram } from "../../lib/stored-program"
import { useText } from "../../lib/text"
import { CalendarInput } from "../typed-inputs"

const CHOICES = [...SPAN_PRESETS, "custom"] as const

/** A date field changes with each digit, and a span of odd days is slower to sum. */
const TYPING_MS = 400

export type SpanQuery = Days & { currency_code?: string }

export interface SpanChoice {
  query: SpanQuery
  /** The menus for the span and the currency. */
  menus: ReactNode
  /** The fields for its days, while the span is not a preset. */
  fields: ReactNode
}

/** A span and a currency to choose. While typed dates are not valid, the last valid span stays. */
export function useSpanChoice(): SpanChoice {
  const t = useText()
  const today = localDay(new Date(), useStoredProgram().time_zone)
  const rates = useProgram().data?.program.rates ?? []
  const [span, setSpan] = useState<SpanPreset | Days>("twelve_months")
  const [currency_code, setCurrency] = useState<string>()
  const mainCurrency = useCurrentReport({ enabled: rates.length > 1 }).data?.report.currency_code
  const isPreset = typeof span === "string"
  const days = isPreset ? daysOf(span, today) : span
  return {
    query: { ...days, ...(currency_code && { currency_code }) },
    fields: !isPreset && <DayFields initial={span} onChange={setSpan} />,
    menus: (
      <>
        <Menu
          label={t("overview.span")}
          value={isPreset ? span : "custom"}
          options={CHOICES}
          labelOf={(it) => t(`insights.spans.${it}`)}
          onChange={(it) => setSpan(it === "custom" ? days : it)}
        />
        {rates.length > 1 && (
          <Menu
            label={t("insights.currency")}
            value={currency_code ?? mainCurrency ?? ""}
            options={rates.map((rate) => rate.currency_code)}
            labelOf={(it) => it.toUpperCase()}
            onChange={setCurrency}
          />
        )}
      </>
    ),
  }
}

function Menu<Value extends string>(props: {
  label: string
  value: Value
  options: readonly Value[]
  labelOf: (value: Value) => string
  onChange: (value: Value) => void
}): ReactNode {
  return (
    <Select size="small" value={props.value} onValueChange={(it) => props.onChange(it as Value)}>
      <Select.Trigger aria-label={props.label} className="w-auto gap-x-2 whitespace-nowrap">
        <Select.Value />
      </Select.Trigger>
      <Select.Content>
        {props.options.map((value) => (
          <Select.Item key={value} value={value}>
            {props.labelOf(value)}
          </Select.Item>
        ))}
      </Select.Content>
    </Select>
  )
}

function DayFields({
  initial,
  onChange,
}: {
  initial: Days
  onChange: (days: Days) => void
}): ReactNode {
  const t = useText()
  const id = useId()
  const zone = useStoredProgram().time_zone.replaceAll("_", " ")
  const [typed, setTyped] = useState(initial)
  const isDay = (day: string): boolean => day !== "" && dayOrEmpty(t).safeParse(day).success
  const problem = ![typed.from, typed.to].every(isDay)
    ? t("validation.day")
    : typed.from > typed.to && t("insights.endsFirst")
  useEffect(() => {
    const timer = problem ? undefined : setTimeout(() => onChange(typed), TYPING_MS)
    return () => clearTimeout(timer)
  }, [typed, problem, onChange])
  return (
    <div className="flex flex-wrap items-end gap-x-4 gap-y-2 px-6 py-4">
      {(["from", "to"] as const).map((edge) => (
        <div key={edge} className="flex w-44 flex-col gap-y-1">
          <Label size="small" weight="plus" htmlFor={`${id}-${edge}`}>
            {t(edge === "from" ? "listing.starts" : "listing.ends")}
          </Label>
          <CalendarInput
            {...{ id: `${id}-${edge}` }}
            type="date"
            value={typed[edge]}
            onChange={(day) => setTyped((it) => ({ ...it, [edge]: day }))}
            onBlur={() => undefined}
          />
        </div>
      ))}
      <Hint role="status" variant={problem ? "error" : "info"} className="pb-1.5">
        {problem || t("general.inZone", { zone })}
      </Hint>
    </div>
  )
}
