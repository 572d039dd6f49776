import type { ReactNode } from "react"
import { useFormContext, useWatch } from "react-hook-form"
import { isReplayable } from "../../../core/offers/types"
import { useText } from "../../lib/text"
import { Group } from "../field-layout"
import { listingOf } from "../listings/listing-values"
import { Subtle } from "../parts"
import { WhatIfGroup } from "../what-if/what-if"
import { offerOf, type OfferValues } from "./offer-values"

export function OfferWhatIf({ id }: { id?: string }): ReactNode {
  const t = useText()
  const type = useWatch({ control: useFormContext<OfferValues>().control, name: "type" })
  return isReplayable(type) ? (
    <WhatIfGroup<OfferValues>
      hint={t("whatIf.offer.hint")}
      trialOf={(values) => ({
        offer: {
          ...listingOf(values, "offer"),
          ...offerOf(values),
          // An offer is mostly planned for days that have no orders yet.
          ...(!id && { publish_at: null, expire_at: null }),
          id,
        },
      })}
    />
  ) : (
    <Group title={t("whatIf.title")}>
      <Subtle>{t("whatIf.offer.notReplayed")}</Subtle>
    </Group>
  )
}
