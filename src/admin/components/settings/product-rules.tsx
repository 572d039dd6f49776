import { ArrowDownMini, ArrowUpMini, PencilSquare, Trash } from "@medusajs/icons"
import { Button, IconButton } from "@medusajs/ui"
import { type ReactNode, useEffect, useState } from "react"
import {
  type Control,
  useFieldArray,
  useFormContext,
  useFormState,
  useWatch,
} from "react-hook-form"
import { LIMITS } from "../../../core/limits"
import { MATCH_LISTS, type MatchList } from "../../../core/product-rules"
import { type Source, SOURCES } from "../../api/sources"
import { useWords, type Words } from "../../lib/words"
import { Pair } from "../field-layout"
import { fieldsOf } from "../fields"
import { Body, Line, Note, Subtle } from "../parts"
import { Section } from "../section"
import { WhatIf } from "../what-if/what-if"
import { newRule, PRICES, ruleOf, type RuleValues } from "./product-rule-values"
import { type ProgramValues, trialOf } from "./program-values"

const Field = fieldsOf<ProgramValues>()

const PICKED_FROM: Record<MatchList, Source> = {
  product_ids: SOURCES.products,
  variant_ids: SOURCES.variants,
  category_ids: SOURCES.categories,
  collection_ids: SOURCES.collections,
  tag_ids: SOURCES.tags,
  type_ids: SOURCES.types,
}

/** The ordered list of rules. One is open at a time, beside any that has an error. */
export function ProductRules({ control }: { control: Control<ProgramValues> }): ReactNode {
  const words = useWords()
  const { t } = words
  const { fields, append, move, remove } = useFieldArray({ control, name: "product_rules" })
  const rules = useWatch({ control, name: "product_rules" })
  const { errors, dirtyFields } = useFormState({ control, name: "product_rules" })
  const [opened, setOpened] = useState<number | null>(null)
  const closing = (change: () => void) => (): void => {
    setOpened(null)
    change()
  }

  return (
    <Section title={t("rules.title")}>
      <Note>{t("rules.hint")}</Note>
      {fields.map((field, at) => {
        const rule = rules[at] ?? field
        const name = rule.name || t("rules.unnamed")
        const buttons = [
          ["up", <ArrowUpMini />, at > 0 && closing(() => move(at, at - 1))],
          ["down", <ArrowDownMini />, at < fields.length - 1 && closing(() => move(at, at + 1))],
          ["edit", <PencilSquare />, () => setOpened(opened === at ? null : at)],
          ["remove", <Trash />, closing(() => remove(at))],
        ] as const
        return (
          <div key={field.id} role="group" aria-label={name}>
            <Line title={`${at + 1}. ${name}`} note={ruleInWords(rule, words)}>
              <div className="flex">
                {buttons.map(([action, icon, onClick]) => (
                  <IconButton
                    key={action}
                    type="button"
                    size="small"
                    variant="transparent"
                    aria-label={t(`rules.actions.${action}`)}
                    disabled={!onClick}
                    onClick={onClick || undefined}
                  >
                    {icon}
                  </IconButton>
                ))}
              </div>
            </Line>
            {(opened === at || errors.product_rules?.[at]) && (
              <div className="bg-ui-bg-subtle" onFocus={() => setOpened(at)}>
                <RuleFields at={at} />
              </div>
            )}
          </div>
        )
      })}
      <Body>
        <Button
          size="small"
          variant="secondary"
          type="button"
          disabled={fields.length >= LIMITS.product_rules}
          onClick={() => {
            append(newRule())
            setOpened(fields.length)
          }}
        >
          {t("rules.add")}
        </Button>
      </Body>
      {(fields.length > 0 || dirtyFields.product_rules) && (
        <WhatIf trialOf={trialOf} label={t("whatIf.runRules")} />
      )}
    </Section>
  )
}

function RuleFields({ at }: { at: number }): ReactNode {
  const { t } = useWords()
  const rule = `product_rules.${at}` as const
  const { control, trigger, formState } = useFormContext<ProgramValues>()
  const { isSubmitted } = formState
  const lists = useWatch({
    control,
    name: MATCH_LISTS.map((it) => `${rule}.${it}` as const),
  }).join()
  // The price's error depends on the lists, and the form rechecks only the field that changed.
  useEffect(
    () => void (isSubmitted && trigger(`${rule}.price`)),
    [lists, isSubmitted, trigger, rule]
  )
  return (
    <Body>
      <Field.Text name={`${rule}.name`} label={t("rules.name")} hint={t("rules.nameHint")} />
      <Subtle>{t("rules.listsHint")}</Subtle>
      <Pair>
        {MATCH_LISTS.map((list) => (
          <Field.Picker
            key={list}
            name={`${rule}.${list}`}
            label={t(`rules.lists.${list}`)}
            source={PICKED_FROM[list]}
          />
        ))}
      </Pair>
      <Pair>
        <Field.Select
          name={`${rule}.price`}
          label={t("rules.price")}
          options={PRICES}
          labelOf={(it) => t(`rules.prices.${it}`)}
        />
        <Field.Number
          name={`${rule}.earn_multiplier`}
          label={t("rules.multiplier")}
          hint={t("rules.multiplierHint")}
        />
      </Pair>
      <Field.Switch name={`${rule}.redeemable`} label={t("rules.redeemable")} />
      <Field.Switch name={`${rule}.counts_for_tiers`} label={t("rules.countsForTiers")} />
    </Body>
  )
}

/** "2 categories, on sale: earns nothing, not payable with points" */
function ruleInWords(values: RuleValues, { t, number }: Words): string {
  const { earn_multiplier, redeemable, counts_for_tiers } = ruleOf(values)
  const matches = [
    ...MATCH_LISTS.filter((list) => values[list].length > 0).map((list) =>
      t(`rules.counts.${list}`, { count: values[list].length })
    ),
    ...(values.price === "any" ? [] : [t(`rules.prices.${values.price}`)]),
  ]
  const effects = [
    earn_multiplier === 0
      ? t("rules.earnsNothing")
      : t("rules.earnsTimes", { value: number(earn_multiplier) }),
    ...(redeemable ? [] : [t("rules.notRedeemable")]),
    ...(counts_for_tiers ? [] : [t("rules.notForTiers")]),
  ]
  return [matches.join(", "), ...effects].filter(Boolean).join(" · ")
}
