import { Container, Heading } from "@medusajs/ui"
import type { ReactNode } from "react"
import type { SpanChoice } from "./span-choice"

interface SpanCardProps {
  title: string
  level?: "h1" | "h2"
  span: SpanChoice
  /** Goes after the span's menus. */
  action?: ReactNode
  children: ReactNode
}

/** A `Section` with the choice of a span beside its heading. */
export function SpanCard({
  title,
  level = "h2",
  span,
  action,
  children,
}: SpanCardProps): ReactNode {
  return (
    <Container className="divide-y p-0">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 px-6 py-4">
        <Heading level={level}>{title}</Heading>
        <div className="flex flex-wrap items-center gap-2">
          {span.menus}
          {action}
        </div>
      </div>
      {span.fields}
      {children}
    </Container>
  )
}
