import { Alert, Text } from "@medusajs/ui"
import type { ReactNode } from "react"
import { Link } from "react-router-dom"

/** The padded part of a `Section`. It is `relative`, or a switch's hidden input lengthens the page. */
export function Body({ children }: { children: ReactNode }): ReactNode {
  return <div className="relative flex flex-col gap-y-4 px-6 py-4">{children}</div>
}

export function Subtle({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="small" className="break-words text-ui-fg-subtle">
      {children}
    </Text>
  )
}

/** A part of a `Section` that is only a remark. */
export function Note({ children }: { children: ReactNode }): ReactNode {
  return (
    <Body>
      <Subtle>{children}</Subtle>
    </Body>
  )
}

/** The server's reason for refusing, if it has. */
export function Refusal({ error }: { error?: { message?: string } | null }): ReactNode {
  return (
    error && (
      <div role="alert">
        <Alert variant="error">{error.message}</Alert>
      </div>
    )
  )
}

interface FigureProps {
  label: string
  value: ReactNode
  note?: string | false
}

/** One that is `false` is left out. */
export function Figures({ figures }: { figures: (FigureProps | false)[] }): ReactNode {
  return (
    <dl className="grid grid-cols-[repeat(auto-fit,minmax(130px,1fr))] gap-4 px-6 py-4">
      {figures
        .filter((it) => it !== false)
        .map(({ label, value, note }) => (
          <div key={label} className="min-w-0">
            <dt className="txt-compact-small text-ui-fg-subtle">{label}</dt>
            <dd className="txt-xlarge-plus break-words tabular-nums">{value}</dd>
            {note && <dd className="txt-compact-xsmall text-ui-fg-subtle">{note}</dd>}
          </div>
        ))}
    </dl>
  )
}

/** A row of a short list: what it is, a note below, and a value at the end. */
export function Line({
  title,
  note,
  children,
}: {
  title: ReactNode
  note?: ReactNode
  children?: ReactNode
}): ReactNode {
  return (
    <div className="flex items-center justify-between gap-x-4 px-6 py-3">
      <div className="min-w-0 break-words">
        <Text as="div" size="small" leading="compact" weight="plus">
          {title}
        </Text>
        {note && (
          <Text as="div" size="small" leading="compact" className="text-ui-fg-subtle">
            {note}
          </Text>
        )}
      </div>
      <div className="txt-compact-small flex shrink-0 items-center gap-x-3 tabular-nums">
        {children}
      </div>
    </div>
  )
}

export function TextLink(props: { to: string; target?: "_blank"; children: ReactNode }): ReactNode {
  return <Link {...props} className="text-ui-fg-interactive hover:text-ui-fg-interactive-hover" />
}

export function ProgressBar({ share, label }: { share: number; label: string }): ReactNode {
  const percent = Math.floor(share * 100)
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={percent}
      className="h-1.5 w-full overflow-hidden rounded-full bg-ui-border-base"
    >
      <div className="h-full bg-ui-fg-interactive" style={{ width: `${percent}%` }} />
    </div>
  )
}
