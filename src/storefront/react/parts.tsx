import { type ComponentProps, type ReactElement, type ReactNode, useId } from "react"
import type { Refusal, RewardTerms } from "../client"
import type { Fact } from "./conditions"
import { useWords } from "./provider"

export interface SectionProps {
  /** Added to the outermost element. */
  className?: string
  /** By default 2. */
  headingLevel?: 2 | 3 | 4 | 5 | 6
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ")
}

export function Section({
  name,
  title,
  className,
  headingLevel = 2,
  children,
}: SectionProps & { name: string; title: string; children: ReactNode }): ReactElement {
  const id = useId()
  const Heading = `h${headingLevel}` as const
  return (
    <section className={classes("loyalty", `loyalty-${name}`, className)} aria-labelledby={id}>
      <Heading id={id} className="loyalty-title">
        {title}
      </Heading>
      {children}
    </section>
  )
}

/** While it is off it keeps the keyboard's focus, which a disabled button would drop. */
export function Button({
  off,
  quiet,
  onClick,
  ...props
}: ComponentProps<"button"> & { off?: boolean; quiet?: boolean }): ReactElement {
  return (
    <button
      type="button"
      className={classes("loyalty-button", quiet && "loyalty-button-quiet")}
      aria-disabled={off || undefined}
      onClick={off ? (event) => event.preventDefault() : onClick}
      {...props}
    />
  )
}

export function RefusalNote({ refusal }: { refusal: Refusal | null }): ReactElement | null {
  const words = useWords()
  return (
    refusal && (
      <p className="loyalty-refusal" role="alert">
        {words.refusal(refusal)}
      </p>
    )
  )
}

/** Always in the page, since a screen reader only announces changes to a region that it knows. */
export function Status({ children }: { children: ReactNode }): ReactElement {
  return (
    <p className="loyalty-status" role="status">
      {children}
    </p>
  )
}

export function Meter({ share, label }: { share: number; label: string }): ReactElement {
  const percent = Math.floor(Math.min(Math.max(share, 0), 1) * 100)
  return (
    <div className="loyalty-meter" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div className="loyalty-meter-fill" style={{ width: `${percent}%` }} />
    </div>
  )
}

export function Items({
  empty,
  children,
}: {
  empty: string
  children: ReactElement[]
}): ReactElement {
  return children.length ? (
    <ul className="loyalty-items">{children}</ul>
  ) : (
    <p className="loyalty-muted">{empty}</p>
  )
}

interface ItemProps {
  listing: Pick<
    RewardTerms,
    "name" | "description" | "fine_print" | "image_url" | "min_order_values"
  >
  currencyCode?: string
  badge?: ReactNode
  /** Short facts, shown in one line. */
  facts?: Fact[]
  actions?: ReactNode
  children?: ReactNode
}

/** A reward, a voucher or an offer in a list. */
export function Item({
  listing,
  currencyCode,
  badge,
  facts = [],
  actions,
  children,
}: ItemProps): ReactElement {
  const { t, money } = useWords()
  const currency = currencyCode?.toLowerCase() ?? ""
  const minimum = listing.min_order_values[currency]
  const line = [...facts, minimum > 0 && t("minOrder", { amount: money(minimum, currency) })]
    .filter(Boolean)
    .join(" · ")
  return (
    <li className="loyalty-item">
      {listing.image_url && <img className="loyalty-image" src={listing.image_url} alt="" />}
      <div className="loyalty-item-body">
        <p className="loyalty-item-head">
          <strong>{listing.name}</strong> {badge && <span className="loyalty-badge">{badge}</span>}
        </p>
        {listing.description && <p>{listing.description}</p>}
        {line && <p className="loyalty-muted">{line}</p>}
        {listing.fine_print && <p className="loyalty-fine-print">{listing.fine_print}</p>}
        {children}
      </div>
      <div className="loyalty-actions">{actions}</div>
    </li>
  )
}

/** A button in a list, named with its item so that a screen reader can tell it from the others. */
export function ItemButton({
  label,
  item,
  ...props
}: ComponentProps<typeof Button> & { label: string; item: { name: string } }): ReactElement {
  return (
    <Button aria-label={`${label}: ${item.name}`} {...props}>
      {label}
    </Button>
  )
}
