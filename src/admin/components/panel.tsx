import { Drawer } from "@medusajs/ui"
import type { ReactNode } from "react"
import { DrawerHeader } from "./drawer-form"

interface PanelProps {
  title: string
  open: boolean
  onClose: () => void
  children: ReactNode
}

/** A drawer that has no route of its own, as in a widget. */
export function Panel({ title, open, onClose, children }: PanelProps): ReactNode {
  return (
    <Drawer open={open} onOpenChange={onClose}>
      <Drawer.Content aria-describedby={undefined}>
        <DrawerHeader title={title} />
        {children}
      </Drawer.Content>
    </Drawer>
  )
}
