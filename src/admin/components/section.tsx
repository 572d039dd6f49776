import { type Action, ActionMenu, SectionRow } from "@medusajs/dashboard/components"
import { Container, Heading } from "@medusajs/ui"
import type { ReactNode } from "react"

interface SectionProps {
  title: ReactNode
  level?: "h1" | "h2"
  /** The menu at the top right, in groups. */
  actions?: Action[][]
  children: ReactNode
}

/** A card with a heading, whose children are set apart by lines. */
export function Section({ title, level = "h2", actions = [], children }: SectionProps): ReactNode {
  const groups = actions.filter((group) => group.length > 0).map((group) => ({ actions: group }))
  return (
    <Container className="divide-y p-0">
      <div className="flex items-center justify-between gap-x-4 px-6 py-4">
        <Heading level={level} className="min-w-0">
          {title}
        </Heading>
        {groups.length > 0 && <ActionMenu groups={groups} />}
      </div>
      {children}
    </Container>
  )
}

/** A label and its value. A row without a value is left out. */
export type Row = [label: string, value: ReactNode]

export function Rows({ rows }: { rows: Row[] }): ReactNode {
  return rows.map(
    ([title, value]) => !!value && <SectionRow key={title} title={title} value={value} />
  )
}
