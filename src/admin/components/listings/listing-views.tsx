import { Alert, createDataTableColumnHelper, StatusBadge } from "@medusajs/ui"
import { type ReactNode, useMemo } from "react"
import type { VisibleStatus } from "../../../core/listing"
import { type Kind, type Listings, useListings } from "../../api/listings"
import { type Source, SOURCES } from "../../api/sources"
import { useListQuery } from "../../lib/list-query"
import { useStoredProgram } from "../../lib/stored-program"
import { useWords } from "../../lib/words"
import { Picture } from "../image-input"
import { ListTable } from "../list-table"
import { Names } from "../multi-picker"
import { Body } from "../parts"
import { RowActions } from "../record-actions"
import { type Row, Rows, Section } from "../section"
import { useListingActions } from "./listing-actions"

type Listed = Listings[Kind]

const column = createDataTableColumnHelper<Listed>()

const COLORS: Partial<Record<VisibleStatus, "green" | "blue" | "orange">> = {
  visible: "green",
  unpublished: "blue",
  global_limit: "orange",
}

function ListingBadge({ listing }: { listing: Listed }): ReactNode {
  const { t } = useWords()
  const { visible_status: status, problem } = listing
  return problem && status !== "discontinued" && status !== "expired" ? (
    <StatusBadge color="red">{t("listing.broken")}</StatusBadge>
  ) : (
    <StatusBadge color={COLORS[status] ?? "grey"}>{t(`listing.states.${status}`)}</StatusBadge>
  )
}

export function namesOf(source: Source, ids: string[] = []): ReactNode {
  return ids.length > 0 && <Names source={source} ids={ids} />
}

function ListingActions({ kind, listing }: { kind: Kind; listing: Listed }): ReactNode {
  return <RowActions groups={useListingActions(kind, listing)} />
}

interface ListingsTableProps<K extends Kind> {
  kind: K
  /** The columns between the name and the status. */
  terms: { header: string; cell: (listing: Listings[K]) => ReactNode }[]
}

export function ListingsTable<K extends Kind>(props: ListingsTableProps<K>): ReactNode {
  const { t, number } = useWords()
  const { terms } = props
  const kind: Kind = props.kind
  const query = useListings(kind, useListQuery())
  const columns = useMemo(
    () => [
      column.accessor("name", { header: t("general.name"), enableSorting: true }),
      ...terms.map(({ header, cell }) =>
        column.display({
          id: header,
          header,
          cell: ({ row }) => <span className="truncate">{cell(row.original as Listings[K])}</span>,
        })
      ),
      column.accessor("visible_status", {
        header: t("general.status"),
        cell: ({ row }) => <ListingBadge listing={row.original} />,
      }),
      column.accessor("total_fulfillments", {
        header: t("listing.given"),
        cell: ({ getValue }) => number(getValue()),
      }),
      column.display({
        id: "action",
        cell: ({ row }) => <ListingActions kind={kind} listing={row.original} />,
      }),
    ],
    [t, number, kind, terms]
  )
  return (
    <ListTable
      query={query}
      rows={query.data?.[`${kind}s`]}
      columns={columns}
      heading={t(`nav.${kind}s`)}
      subHeading={t(`${kind}.subtitle`)}
      action={{ label: t("general.create"), to: `/loyalty/${kind}s/create` }}
      rowHref={({ id }) => `/loyalty/${kind}s/${id}`}
      empty={{ heading: t(`${kind}.empty`), description: t(`${kind}.emptyHint`) }}
    />
  )
}

export function ListingSection({
  kind,
  listing,
  rows,
}: {
  kind: Kind
  listing: Listed
  rows: Row[]
}): ReactNode {
  const { t } = useWords()
  return (
    <Section
      title={<span className="break-words">{listing.name}</span>}
      level="h1"
      actions={useListingActions(kind, listing)}
    >
      {listing.problem && (
        <Body>
          <Alert variant="error">{t(`listing.problems.${listing.problem}`)}</Alert>
        </Body>
      )}
      <Rows
        rows={[
          [t("general.description"), listing.description],
          ...rows,
          [t("listing.finePrint"), listing.fine_print],
          [
            t("listing.image"),
            listing.image_url && <Picture url={listing.image_url} className="size-20" />,
          ],
        ]}
      />
    </Section>
  )
}

export function AvailabilitySection({ listing }: { listing: Listed }): ReactNode {
  const { t, moment, number, amounts } = useWords()
  const { publish_at, expire_at, limits, audience } = listing
  const { time_zone } = useStoredProgram()
  const counted = (value: number | null): string | null => (value === null ? null : number(value))
  return (
    <Section title={t("listing.availability")}>
      <Rows
        rows={[
          [t("general.status"), <ListingBadge listing={listing} />],
          [t("listing.given"), number(listing.total_fulfillments)],
          [t("listing.starts"), publish_at && moment(publish_at, "start")],
          [t("listing.ends"), expire_at && moment(expire_at, "end")],
          [t("settings.timeZone"), (publish_at ?? expire_at) && time_zone.replaceAll("_", " ")],
          [t("listing.global"), counted(limits.global)],
          [t("listing.perCustomer"), counted(limits.per_customer)],
          [
            t("listing.period"),
            limits.per_customer !== null && limits.period && t(`listing.periods.${limits.period}`),
          ],
          [t("listing.perOrder"), counted(limits.per_order ?? null)],
          [t("listing.minOrder"), amounts(listing.min_order_values)],
          [t("listing.activation"), listing.requires_activation && t("general.yes")],
          [t("listing.activations"), counted(limits.activations)],
          [t("nav.tiers"), namesOf(SOURCES.tiers, audience.tier_ids)],
          [t("listing.groups"), namesOf(SOURCES.groups, audience.customer_group_ids)],
          [t("listing.channels"), namesOf(SOURCES.channels, listing.sales_channel_ids)],
          [t("listing.minAge"), counted(audience.min_age)],
          [t("listing.maxAge"), counted(audience.max_age)],
        ]}
      />
    </Section>
  )
}
