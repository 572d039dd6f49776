import type { CreateLineItemForCartDTO, ICartModuleService } from "@medusajs/framework/types"
import { toNumber } from "../../core/decimal"
import { exact, type ItemRow } from "../amounts"

interface Quantity {
  id: string
  quantity: number
}

/** The lines that product rewards add, change and remove. */
export interface LinePlan {
  add: ItemRow[]
  remove: string[]
  restore: string[]
  resize: { from: Quantity[]; to: Quantity[] }
}

export function planLines(stored: readonly ItemRow[], quoted: readonly ItemRow[]): LinePlan {
  const byId = (items: readonly ItemRow[]): Map<string, Quantity> =>
    new Map(items.map(({ id, quantity }) => [id, { id, quantity: toNumber(exact(quantity)) }]))
  const [before, after] = [byId(stored), byId(quoted)]
  const to = [...after.values()].filter(
    ({ id, quantity }) => quantity !== (before.get(id)?.quantity ?? quantity)
  )
  return {
    add: quoted.filter(({ id }) => !before.has(id)).map(columnsOf),
    remove: [...before.keys()].filter((id) => !after.has(id)),
    restore: [],
    resize: { from: to.flatMap(({ id }) => before.get(id) ?? []), to },
  }
}

export function reversed({ add, remove, resize }: LinePlan): LinePlan {
  return {
    add: [],
    remove: add.map(({ id }) => id),
    restore: remove,
    resize: { from: resize.to, to: resize.from },
  }
}

export async function removeLines(carts: ICartModuleService, { remove }: LinePlan): Promise<void> {
  if (remove.length > 0) {
    await carts.softDeleteLineItems(remove)
  }
}

export async function addLines(carts: ICartModuleService, plan: LinePlan): Promise<void> {
  if (plan.restore.length > 0) {
    await carts.restoreLineItems(plan.restore)
  }
  if (plan.add.length > 0) {
    await carts.addLineItems(plan.add as unknown as CreateLineItemForCartDTO[])
  }
  if (plan.resize.to.length > 0) {
    await carts.updateLineItems(plan.resize.to)
  }
}

/**
 * A line without its product, which only promotion rules need, and its adjustments, saved later.
 */
function columnsOf(line: ItemRow & { product?: unknown }): ItemRow {
  const { product: _product, adjustments: _adjustments, ...columns } = line
  return columns
}
