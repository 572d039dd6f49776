import { Form } from "@medusajs/dashboard/components"
import { Container } from "@medusajs/ui"
import { useQueryClient } from "@tanstack/react-query"
import { type FocusEvent, type KeyboardEvent, type ReactNode, useEffect } from "react"
import { useForm, useWatch } from "react-hook-form"
import { isOnChannel } from "../../../core/listing"
import type { Program } from "../../../core/program"
import type { FoundCustomer, Lookup } from "../../../operations/members/look-up-customer"
import { type Holdings, type SalePreview, useSalePreview } from "../../api/counter"
import { checkedWhen, passes } from "../../lib/checks"
import { useDebounced } from "../../lib/debounce"
import { keyOf, refresh } from "../../lib/queries"
import { useWords } from "../../lib/words"
import { fieldsOf } from "../fields"
import { Body, Subtle } from "../parts"
import { NumberInput, valueOf } from "../typed-inputs"
import { Choices, problemOf } from "./choices"
import { Notice } from "./parts"
import type { Place } from "./place"
import { PlaceFields } from "./place-fields"
import { Products } from "./products"
import type { Done } from "./result"
import { SaleTotal } from "./sale-total"
import { choicesOf, fitsASale, NEW_SALE, saleChecks, saleOf, type SaleValues } from "./sale-values"
import { useRecording } from "./use-recording"

/** A member's or a voucher's code, at the end of a text. */
const SCANNED = /(cus_\w{26}|(\w{4}-){3}\w{4})$/i

const Field = fieldsOf<SaleValues>()

/** A browser takes a field behind the total for one that is in view, and does not scroll to it. */
function keepAboveTotal({ target }: FocusEvent): void {
  if (target instanceof HTMLInputElement) target.scrollIntoView({ block: "nearest" })
}

export interface SaleFormProps {
  customer: FoundCustomer
  holdings: Holdings
  /** The voucher whose code has found the customer. */
  scanned: Lookup["voucher"]
  program: Program
  place: Place
  onPlace: (place: Place) => void
  onScan: (code: string) => void
  /** True while a sale may or may not have been recorded. */
  onLock: (isLocked: boolean) => void
  onDone: (done: Done) => void
}

/** Only its button records it. Enter does not, since a scanner presses that after any barcode. */
export function SaleForm(props: SaleFormProps): ReactNode {
  const { customer, holdings, scanned, program, place, onDone } = props
  const { t, currencySymbol } = useWords()
  const client = useQueryClient()
  const form = useForm<SaleValues>({
    defaultValues: NEW_SALE,
    mode: "onChange",
    resolver: checkedWhen<SaleValues>((values) => saleChecks(t, values, place.currency)),
  })
  const values = useWatch({ control: form.control }) as SaleValues
  useEffect(() => {
    if (scanned) form.setValue("chosen", [...form.getValues("chosen"), scanned.id])
  }, [form, scanned])

  // The amount's check also depends on the products, the rewards and the currency.
  const related = JSON.stringify([values.products, values.chosen, place.currency])
  useEffect(() => {
    if (form.getValues("amount")) void form.trigger("amount")
  }, [form, related])

  const choices = choicesOf(holdings, scanned?.id)
  const chosen = choices.filter((it) => fitsASale(it) && values.chosen.includes(it.id))
  const isIncluded = isOnChannel(program, place.channel)
  const checks = saleChecks(t, { ...values, chosen: chosen.map(({ id }) => id) }, place.currency)
  const buyer = { customer_id: customer.id, sales_channel_id: place.channel || null }
  const isValid = isIncluded && passes(checks, values)
  const asked = JSON.stringify(
    isValid ? { buyer, sale: saleOf(values, chosen, place.currency) } : null
  )
  const settled = useDebounced(asked)
  const query = useSalePreview(JSON.parse(settled))
  const isCurrent = asked === settled && query.isSuccess && !query.isPlaceholderData

  const recording = useRecording<SalePreview>({
    onLock: props.onLock,
    onRecorded: (purchase, priced) => onDone({ customer, sale: { purchase, priced } }),
    // Points or vouchers may have been spent elsewhere meanwhile.
    onRefused: () => refresh(client, keyOf()),
  })
  const priced = recording.sent ?? (isCurrent ? query.data : null)
  const results = new Map(priced && chosen.map(({ id }, at) => [id, priced.rewards[at]]))
  const problems = [...results.values(), priced?.points ?? undefined].flatMap(
    (it) => problemOf(t, it) ?? []
  )

  const record = (): void => {
    if (!isValid) return void form.trigger(undefined, { shouldFocus: true })
    if (priced)
      void recording.record(
        { ...buyer, order: priced.preview.order, receipt: values.receipt.trim() },
        priced
      )
  }
  const takeScan = ({ key, target }: KeyboardEvent): void => {
    const typed = (target as HTMLInputElement).value
    const code = key === "Enter" && SCANNED.exec(typed)
    if (code) {
      form.setValue("amount", valueOf(typed.slice(0, code.index)))
      form.clearErrors("amount")
      props.onScan(code[0])
    }
  }

  return (
    <Form {...form}>
      <Container className="p-0">
        <fieldset
          disabled={recording.sent !== null}
          className="min-w-0 divide-y [&_input]:scroll-mb-48"
          onFocus={keepAboveTotal}
        >
          <Body>
            <Field.Custom name="amount" label={t("counter.amount")} hint={t("counter.amountHint")}>
              {(field) => (
                <NumberInput
                  {...field}
                  autoFocus
                  className="h-10"
                  unit={currencySymbol(place.currency)}
                  onKeyDown={takeScan}
                />
              )}
            </Field.Custom>
            {(holdings.account.points > 0 || values.withPoints) && (
              <Field.Switch name="withPoints" label={t("counter.withPoints")} />
            )}
            {values.withPoints && (
              <Field.Number
                name="points"
                label={t("counter.pointsToUse")}
                hint={t("counter.pointsHint")}
              />
            )}
            {!program.earning_enabled && <Subtle>{t("counter.noEarning")}</Subtle>}
            {!isIncluded && <Notice>{t("counter.otherChannel")}</Notice>}
          </Body>
          <Choices
            {...{ choices, results }}
            chosen={chosen.map(({ id }) => id)}
            currency={place.currency}
            onChange={(ids) => form.setValue("chosen", ids)}
            onUsed={(voucher) => onDone({ customer, voucher })}
          />
          <Products currency={place.currency} />
          <Body>
            <Field.Text name="receipt" label={t("counter.receipt")} optional />
            <PlaceFields program={program} place={place} onChange={props.onPlace} />
          </Body>
        </fieldset>
        <SaleTotal
          {...{ recording, priced, problems }}
          isWaiting={isValid && !priced}
          failure={asked === settled && query.isError ? query : null}
          onRecord={record}
        />
      </Container>
    </Form>
  )
}
