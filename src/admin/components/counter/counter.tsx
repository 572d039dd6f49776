import { Button } from "@medusajs/ui"
import { useQueryClient } from "@tanstack/react-query"
import { type ReactNode, useRef, useState } from "react"
import type { Program } from "../../../core/program"
import type { FoundCustomer, Lookup } from "../../../operations/members/look-up-customer"
import { useLookup, useStoreDefaults } from "../../api/counter"
import { useProgram } from "../../api/program"
import { keyOf, refresh } from "../../lib/queries"
import { useText } from "../../lib/text"
import { Loaded } from "../loaded"
import { Body, Line, Refusal } from "../parts"
import { Section } from "../section"
import { Finder } from "./finder"
import { nameOf, Notice } from "./parts"
import { type Place, usePlace } from "./place"
import { type Done, Result } from "./result"
import { Visit } from "./visit"

export function Counter(): ReactNode {
  const t = useText()
  const query = useProgram()
  const store = useStoreDefaults().data
  const program = query.data?.program
  const isOpen = program?.enabled && program.rates.length > 0
  return (
    <div className="mx-auto flex w-full max-w-xl flex-col gap-y-3">
      {isOpen && store ? (
        <OpenCounter program={program} store={store} />
      ) : (
        <Section title={t("nav.counter")} level="h1">
          <Loaded query={query} rows={1}>
            {() => <Body>{!isOpen && <Notice>{t("counter.programOff")}</Notice>}</Body>}
          </Loaded>
        </Section>
      )}
    </div>
  )
}

type Served = { customer: FoundCustomer; voucher: Lookup["voucher"] }

function OpenCounter({ program, store }: { program: Program; store: Partial<Place> }): ReactNode {
  const t = useText()
  const field = useRef<HTMLInputElement>(null!)
  const client = useQueryClient()
  const lookup = useLookup()
  const [place, setPlace] = usePlace(program, store)
  const [served, setServed] = useState<Served | null>(null)
  const [done, setDone] = useState<Done | null>(null)
  const [isLocked, setIsLocked] = useState(false)

  const serve = (next: Served | null): void => {
    lookup.reset()
    refresh(client, keyOf("holdings"))
    setDone(null)
    setServed(next)
  }
  const find = (text: string): void => {
    setDone(null)
    lookup.mutate(text, {
      onSuccess: ({ customers, voucher }) => {
        if (customers.length === 1) serve({ customer: customers[0], voucher })
      },
    })
  }
  const finish = (result: Done): void => {
    setDone(result)
    setServed(result.sale ? null : { customer: result.customer, voucher: null })
  }
  const next = (): void => {
    serve(null)
    field.current.focus()
  }
  const matches = lookup.data?.customers

  return (
    <>
      <Section title={t("nav.counter")} level="h1">
        <Body>
          <Finder field={field} isBusy={lookup.isPending} disabled={isLocked} onFind={find} />
          <Refusal error={lookup.error} />
          {matches && (
            <Notice>
              {t(matches.length > 0 ? "counter.several" : "counter.noMatch", {
                text: lookup.variables,
              })}
            </Notice>
          )}
        </Body>
        {matches?.map((customer) => (
          <Line
            key={customer.id}
            title={nameOf(customer)}
            note={[customer.email, customer.phone].filter(Boolean).join(" · ")}
          >
            <Button
              size="large"
              variant="secondary"
              onClick={() => serve({ customer, voucher: null })}
            >
              {t("counter.choose")}
            </Button>
          </Line>
        ))}
        {served && (lookup.isError || matches) && (
          <Body>
            <Button
              size="large"
              variant="secondary"
              className="w-full"
              onClick={() => serve(served)}
            >
              {t("counter.back")}
            </Button>
          </Body>
        )}
      </Section>
      {done && (
        <Result
          done={done}
          onNext={next}
          onBack={() => serve({ customer: done.customer, voucher: null })}
        />
      )}
      {/* A sale is kept but hidden during another search, so that it is not taken for that customer's. */}
      {served && (
        <div className={done || !lookup.isIdle ? "hidden" : "flex flex-col gap-y-3"}>
          <Visit
            key={served.customer.id}
            {...{ program, place, isLocked }}
            customer={served.customer}
            scanned={served.voucher}
            onPlace={setPlace}
            onScan={find}
            onLock={setIsLocked}
            onDone={finish}
            onNext={next}
          />
        </div>
      )}
    </>
  )
}
