import type { ReactElement } from "react"
import type { Award, Offer } from "../client"
import { Item, ItemButton, Items, Meter, RefusalNote, Section, type SectionProps } from "./parts"
import { useWords } from "./provider"
import { useAction } from "./use-action"
import type { Words } from "./words"

export interface OfferListProps extends SectionProps {
  offers: Offer[]
  /** To show minimum orders. */
  currencyCode?: string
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
  onActivate,
}: Omit<OfferListProps, "offers"> & { offer: Offer }): ReactElement {
  const words = useWords()
  const { t, number, money, date } = words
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
        progress &&
          t("offers.progress", {
            current: amount(progress.current),
            target: amount(progress.target),
          }),
        offer.expire_at && t("until", { date: date(offer.expire_at) }),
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

function awardInWords(award: Award, { t, number, points }: Words): string {
  if (award.points) return points(award.points)
  if (award.multiplier) return t("offers.multiplier", { multiplier: number(award.multiplier) })
  return t("offers.reward")
}
