import type { MedusaContainer } from "@medusajs/framework/types"
import { createStep, type StepFunction, StepResponse } from "@medusajs/framework/workflows-sdk"
import { availabilityOf, type Listing } from "../../../core/listing"
import { checkVisible, unavailable } from "../../../core/rewards/availability"
import type { Listings } from "../../../modules/loyalty/shared/listings"
import { memberFor } from "../../../operations/listings/member"
import { problemsOf } from "../../../operations/listings/problems"
import { type ListingChanges, withChanges } from "../../../operations/listings/schemas"
import { type ListingView, viewsOf } from "../../../operations/listings/views"
import { checkMember } from "../../../operations/members/membership"
import { enforce, refused } from "../../../utils/errors"

/** What differs between the steps for rewards and the steps for offers. */
export interface ListingRules<Item extends Listing> {
  kind: string
  store(container: MedusaContainer): Listings<Item>
  defaults: Partial<Item> & Pick<Listing, "audience" | "limits">
  /** Checks the fields of a new listing, or of a change, and returns them. */
  parse(container: MedusaContainer, fields: unknown, isNew: boolean): Promise<ListingChanges>
}

export interface ListingId {
  id: string
  actor_id?: string | null
}

export interface Activation {
  id: string
  customer_id: string
}

interface ListingSteps<Item extends Listing> {
  create: StepFunction<{ fields: unknown; actor_id?: string | null }, ListingView<Item>>
  update: StepFunction<ListingId & { fields: unknown }, ListingView<Item>>
  remove: StepFunction<ListingId, undefined>
  activate: StepFunction<Activation, undefined>
}

/** The steps that manage one kind of listing, each with its compensation. */
export function listingSteps<Item extends Listing>(rules: ListingRules<Item>): ListingSteps<Item> {
  const { kind, store } = rules
  const view = async (container: MedusaContainer, id: string): Promise<ListingView<Item>> =>
    (await viewsOf(container, [await store(container).retrieve(id)]))[0]

  const create = createStep(
    `create-loyalty-${kind}`,
    async ({ fields, actor_id }: { fields: unknown; actor_id?: string | null }, { container }) => {
      const item = withChanges(rules.defaults as Item, await rules.parse(container, fields, true))
      const id = await store(container).create(item, { actor_id, now: new Date() })
      return new StepResponse(await view(container, id), id)
    },
    async (id, { container }) => {
      await (id && store(container).setDeleted(id, new Date()))
    }
  )

  const update = createStep(
    `update-loyalty-${kind}`,
    async ({ id, fields, actor_id }: ListingId & { fields: unknown }, { container }) => {
      const changes = await rules.parse(container, fields, false)
      const authorship = { actor_id, now: new Date() }
      const before = await store(container).update(id, (it) => withChanges(it, changes), authorship)
      return new StepResponse(await view(container, id), { before })
    },
    async (undo, { container }) => {
      await (undo &&
        store(container).update(undo.before.id, () => undo.before, { now: new Date() }))
    }
  )

  const remove = createStep(
    `delete-loyalty-${kind}`,
    async ({ id, actor_id }: ListingId, { container }) => {
      await store(container).retrieve(id)
      const deleted = await store(container).setDeleted(id, new Date(), actor_id)
      return new StepResponse(undefined, { id, deleted })
    },
    async (undo, { container }) => {
      await (undo?.deleted && store(container).setDeleted(undo.id, null))
    }
  )

  const activate = createStep(
    `activate-loyalty-${kind}`,
    async ({ id, customer_id }: Activation, { container }) => {
      const now = new Date()
      const { item, usage } = await store(container).retrieve(id, customer_id)
      const member = await memberFor(container, customer_id, [item])
      const { visible_status, eligible } = availabilityOf(item, usage, member, now)
      const [problem] = await problemsOf(container, [item])
      enforce(
        await checkMember(container, customer_id),
        checkVisible(item, visible_status),
        problem && unavailable(item, "cannot be given at present")
      )
      if (!eligible && !(await store(container).activate(id, customer_id, now))) {
        throw refused(unavailable(item, "has been activated by as many customers as it allows"))
      }
      return new StepResponse(undefined, { id, customer_id, isNew: !eligible })
    },
    async (undo, { container }) => {
      await (undo?.isNew && store(container).deactivate(undo.id, undo.customer_id))
    }
  )

  return { create, update, remove, activate } as ListingSteps<Item>
}
