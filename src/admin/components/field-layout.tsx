import { Heading } from "@medusajs/ui"
import type { ReactNode } from "react"

export function Pair({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2">{children}</div>
}

/** Some fields of a drawer, under a line and a heading. */
export function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-col gap-y-4 border-t pt-6">
      <Heading level="h2">{title}</Heading>
      {children}
    </div>
  )
}
