import { type Action, ActionMenu } from "@medusajs/dashboard/components"
import { PencilSquare, Trash } from "@medusajs/icons"
import type { ReactNode } from "react"
import { useNavigate } from "react-router-dom"
import { type Confirmed, useConfirmed } from "../lib/confirm"
import { useText } from "../lib/text"

interface Deletable {
  /** The address of its list. */
  list: string
  id: string
  name: string
  /** What deleting it does. */
  warning: Confirmed["description"]
  deletion: { mutateAsync: (id: string) => Promise<unknown> }
}

/** The menu of a tier, a reward or an offer. */
export function useEditAndDelete({ list, id, name, warning, deletion }: Deletable): Action[][] {
  const t = useText()
  const navigate = useNavigate()
  const confirmed = useConfirmed()
  const onClick = (): void =>
    void confirmed({
      title: t("general.deleteTitle", { name }),
      description: warning,
      confirmText: t("general.delete"),
      done: t("general.deleted", { name }),
      action: async () => {
        await deletion.mutateAsync(id)
        await navigate(list, { replace: true })
      },
    })
  return [
    [{ icon: <PencilSquare />, label: t("general.edit"), to: `${list}/${id}/edit` }],
    [{ icon: <Trash />, label: t("general.delete"), onClick }],
  ]
}

/** A menu at the end of a table's row. A click on it is not a click on the row. */
export function RowActions({ groups }: { groups: Action[][] }): ReactNode {
  return (
    <div className="flex w-full justify-end" onClick={(event) => event.stopPropagation()}>
      <ActionMenu groups={groups.map((actions) => ({ actions }))} />
    </div>
  )
}
