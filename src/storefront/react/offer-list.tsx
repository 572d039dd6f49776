import type { ReactElement } from "react"
import type { Offer } from "../client"
import { awardInWords, offerConditions, type OfferContext } from "./conditions"
import { Item, ItemButton, Items, Meter, RefusalNote, Section, type SectionProps } from "./parts"
import { useWords } from "./provider"
import { useAction } from "./use-action"

export interface OfferListProps extends SectionProps, OfferContext {
  offers: Offer[]
  /** Calls `activateOffer`. */
  onActivate?(offerId: string): Promise<unknown>
}

export function OfferList({
  offers,
  className,
  headingLevel,
  ...shared
}: OfferListProps): ReactElement {
  const { t } = useWords()
  return (
    <Section
      name="offers"
      title={t("offers.title")}
      className={className}
      headingLevel={headingLevel}
    >
      <Items empty={t("offers.empty")}>
        {offers.map((offer) => (
          <OfferItem key={offer.id} offer={offer} {...shared} />
        ))}
      </Items>
    </Section>
  )
}

function OfferItem({
  offer,
  currencyCode,
  tiers,
  onActivate,
}: Omit<OfferListProps, "offers"> & { offer: Offer }): ReactElement {
  const words = useWords()
  const { t, number, money } = words
  const action = useAction()
  const { progress, activation_status } = offer
  const isActivated = activation_status === "activated"
  const amount = (value: number): string =>
    progress?.currency_code ? money(value, progress.currency_code) : number(value)

  return (
    <Item
      listing={offer}
      currencyCode={currencyCode}
      badge={awardInWords(offer.award, words)}
      facts={[
        ...offerConditions(offer, { currencyCode, tiers }, words),
        progress &&
          t("offers.progress", {
            current: amount(progress.current),
            target: amount(progress.target),
          }),
      ]}
      actions={
        onActivate &&
        activation_status !== "does_not_require_activation" && (
          <ItemButton
            label={t(isActivated ? "activated" : "activate")}
            item={offer}
            quiet={isActivated}
            off={action.busy || isActivated}
            onClick={() => action.run(() => onActivate(offer.id))}
          />
        )
      }
    >
      {progress && <Meter share={progress.current / progress.target} label={offer.name} />}
      <RefusalNote refusal={action.refusal} />
    </Item>
  )
}
