import type { ReactNode } from "react"
import { Outlet } from "react-router-dom"

/** A page's columns, and the place where its `@drawer` routes open. */
export function Page({ side, children }: { side?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="flex flex-col gap-x-4 gap-y-3 xl:flex-row xl:items-start">
      <div className="flex w-full min-w-0 flex-col gap-y-3">{children}</div>
      {side && <div className="flex w-full flex-col gap-y-3 xl:max-w-[400px]">{side}</div>}
      <Outlet />
    </div>
  )
}
