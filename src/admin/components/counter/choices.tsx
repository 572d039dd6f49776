import { Button, Checkbox, Text, usePrompt } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { RedeemedEntry } from "../../../wire/documents"
import { useFinalizeVoucher, type Voucher } from "../../api/vouchers"
import type { Translate } from "../../lib/text"
import { useWords } from "../../lib/words"
import { Body, Refusal } from "../parts"
import { instructionsOf } from "./parts"
import { type Choice, fitsASale } from "./sale-values"

/** Why an entry cannot be used. One with a null result has no product to go on. */
export function problemOf(
  t: Translate,
  result: RedeemedEntry | null | undefined
): string | undefined {
  return result === null || result?.error_code === "product_not_in_order"
    ? t("counter.needsProduct")
    : result?.error
}

interface ChoicesProps {
  choices: Choice[]
  chosen: string[]
  /** What the preview says of each chosen one, by its id. */
  results: Map<string, RedeemedEntry | null>
  currency: string
  onChange: (chosen: string[]) => void
  onUsed: (voucher: Voucher) => void
}

/** The customer's vouchers, and the rewards that their points can buy. */
export function Choices({
  choices,
  chosen,
  results,
  currency,
  onChange,
  onUsed,
}: ChoicesProps): ReactNode {
  const { t, points, money, lastDay } = useWords()
  const prompt = usePrompt()
  const finalize = useFinalizeVoucher()

  const markUsed = async (voucher: Voucher): Promise<void> => {
    const { id, code, reward } = voucher
    const isSure = await prompt({
      variant: "confirmation",
      title: t("vouchers.markUsedTitle", { code }),
      description: [
        t("vouchers.markUsedHint", { name: reward.name }),
        instructionsOf(reward.benefit),
      ].join(" "),
      confirmText: t("vouchers.markUsed"),
      cancelText: t("general.cancel"),
    })
    if (isSure) finalize.mutate(id, { onSuccess: () => onUsed(voucher) })
  }
  const labelOf = ({ voucher, point_cost = 0 }: Choice): string =>
    voucher?.expires_at
      ? t("vouchers.codeUntil", { code: voucher.code, date: lastDay(voucher.expires_at) })
      : (voucher?.code ?? points(point_cost))
  const effectOf = (choice: Choice): string | null => {
    const result = results.get(choice.id)
    if (!fitsASale(choice)) return t("counter.onlineOnly")
    if (!result || result.error) return null
    if (result.amount === 0) return t("counter.savesNothing")
    return result.discount_value
      ? t("counter.saves", { amount: money(result.discount_value, currency) })
      : instructionsOf(choice.reward.benefit)
  }

  return (
    <Body>
      <Text size="small" weight="plus">
        {t(choices.length > 0 ? "counter.choices" : "counter.noChoices")}
      </Text>
      <Refusal error={finalize.error} />
      {choices.map((choice) => {
        const { id, reward, voucher } = choice
        return (
          <div
            key={id}
            role="group"
            aria-label={reward.name}
            className="flex flex-wrap items-center gap-x-3 gap-y-2"
          >
            <label className="txt-small flex min-w-0 grow cursor-pointer gap-x-3 [overflow-wrap:anywhere]">
              <Checkbox
                className="shrink-0"
                disabled={!fitsASale(choice)}
                checked={chosen.includes(id)}
                onCheckedChange={(isOn) =>
                  onChange(isOn ? [...chosen, id] : chosen.filter((it) => it !== id))
                }
              />
              <span className="flex flex-col">
                <span className="font-medium">{reward.name}</span>
                <span className="text-ui-fg-subtle">{labelOf(choice)}</span>
                <span>{effectOf(choice)}</span>
                <span className="text-ui-fg-error">{problemOf(t, results.get(id))}</span>
              </span>
            </label>
            {voucher && (
              <Button
                variant="secondary"
                className="ml-8"
                disabled={finalize.isPending}
                onClick={() => void markUsed(voucher)}
              >
                {t("counter.useAlone")}
              </Button>
            )}
          </div>
        )
      })}
    </Body>
  )
}
