// Joins Medusa's workflows. A hook takes one handler, and that belongs to the store, so the plugin
// wraps the step behind the hook instead, once every handler is registered.
import { WorkflowManager } from "@medusajs/framework/orchestration"
import type { Context, MedusaContainer } from "@medusajs/framework/types"
import { OrchestrationUtils } from "@medusajs/framework/utils"
import { StepResponse } from "@medusajs/framework/workflows-sdk"

/** The part of a step's context that the plugin's handlers use. A hook's own context fits it. */
export interface HookContext {
  container: MedusaContainer
  idempotencyKey: string
  context: Context
}

/** A running workflow, as seen from one of its steps. */
export interface JoinedCall extends HookContext {
  input: unknown
  /** The workflow that runs this one as a step. */
  parentWorkflow: string | null
  outputOf(step: string): unknown
}

export interface Join<Undo = unknown> {
  /** Tells apart several joins on one step. */
  name: string
  workflow: string
  step: string
  /** Earlier steps whose output the join reads. */
  reads?: string[]
  /** The first minor release of Medusa that has the step, if older ones do without it. */
  since?: string
  order: "before" | "after"
  /** The return value is passed to `undo` if the workflow fails later. */
  run(call: JoinedCall): Promise<Undo | undefined | void> | void
  undo?(undo: Undo, context: HookContext): Promise<void>
  /** Replaces the step's output for later steps. Only for a step that has no compensation. */
  amend?(output: unknown, call: JoinedCall): Promise<unknown>
}

interface StepResult {
  __type?: string
  output?: { output?: unknown }
  joined?: Record<string, unknown>
}

interface StepArguments {
  container: MedusaContainer
  context: Context
  payload: unknown
  invoke: Record<string, StepResult | undefined>
  metadata: { idempotency_key: string }
  transaction: { getFlow(): { metadata?: { parentStepIdempotencyKey?: string } } }
}

interface Handler {
  invoke(args: StepArguments): Promise<StepResult>
  compensate?(args: StepArguments): Promise<unknown>
  /** The joins that are wrapped around Medusa's or the store's own handler. */
  joins?: Join[]
}

/** What Medusa keeps of a workflow. It has no `flow_` until its steps have all been declared. */
interface Registered {
  flow_?: unknown
  handlers_?: unknown
}

/**
 * Joins steps without taking a hook's slot, and keeps them joined if a handler or a whole workflow
 * is registered later. `report` hears of every join whose step is missing, now or then.
 */
export function joinSteps(
  joins: readonly Join[],
  report: (missing: { join: Join; reason: string }[]) => void
): void {
  const joinEach = (chosen: readonly Join[], find: (id: string) => Registered | undefined): void =>
    report(
      chosen.flatMap((join) => {
        const reason = joinStep(join, find(join.workflow)?.handlers_)
        return reason ? [{ join, reason }] : []
      })
    )

  joinEach(joins, (id) => WorkflowManager.getWorkflow(id))
  interceptSet<Registered>(WorkflowManager.getWorkflows(), (id, workflow) => {
    if (workflow.flow_) {
      const own = joins.filter((join) => join.workflow === id)
      joinEach(own, () => workflow)
    }
    return workflow
  })
}

/** Wraps one step. Returns what is missing if Medusa has changed, and otherwise null. */
function joinStep(join: Join, handlers: unknown): string | null {
  if (!(handlers instanceof Map)) {
    return `Medusa has no workflow "${join.workflow}" with a map of handlers`
  }
  const steps = handlers as Map<string, Handler>
  const original = steps.get(join.step)
  const missing = [join.step, ...(join.reads ?? [])].find(
    (step) => typeof steps.get(step)?.invoke !== "function"
  )
  if (!original || missing) {
    return `Medusa's workflow "${join.workflow}" has no step "${missing}"`
  }
  joinsOn(steps).add(join)
  steps.set(join.step, original)
  return null
}

const joinsBySteps = new WeakMap<object, Set<Join>>()

/** Registering a hook's handler sets its step anew, so each step is wrapped as it is set. */
function joinsOn(steps: Map<string, Handler>): Set<Join> {
  const joins = joinsBySteps.get(steps) ?? new Set<Join>()
  if (!joinsBySteps.has(steps)) {
    joinsBySteps.set(steps, joins)
    interceptSet(steps, (step, handler) =>
      [...joins].filter((join) => join.step === step).reduce(wrap, handler)
    )
  }
  return joins
}

function wrap(original: Handler, join: Join): Handler {
  const { joins = [] } = original
  if (joins.includes(join)) {
    return original
  }
  return {
    invoke: (args) => invoke(join, original, args),
    compensate: (args) => compensate(join, original, args),
    joins: [...joins, join],
  }
}

/** From now on, whatever is put into the map passes through `change`. */
function interceptSet<Value>(
  map: Map<string, Value>,
  change: (key: string, value: Value) => Value
): void {
  const set = map.set.bind(map)
  map.set = (key, value) => set(key, change(key, value))
}

async function invoke<Undo>(
  join: Join<Undo>,
  original: Handler,
  args: StepArguments
): Promise<StepResult> {
  const call = callOf(args)
  let undo = join.order === "before" ? await join.run(call) : undefined
  let result: StepResult
  try {
    result = await original.invoke(args)
  } catch (error) {
    if (undo) {
      await join.undo?.(undo, call)
    }
    throw error
  }
  if (join.order === "after") {
    try {
      undo = await join.run(call)
    } catch (error) {
      // A step that fails leaves no result, and its own handler's compensation needs that.
      await original.compensate?.({ ...args, invoke: { ...args.invoke, [join.step]: result } })
      throw error
    }
  }

  if (join.amend) {
    result = resultOf(responseOf(await join.amend(outputIn(result), call)))
  }
  if (!undo) {
    return result
  }
  // A step that reports being skipped is never compensated.
  const kept = isSkipped(result) ? resultOf(responseOf(undefined)) : result
  return { ...kept, joined: { ...kept.joined, [join.name]: undo } }
}

async function compensate<Undo>(
  join: Join<Undo>,
  original: Handler,
  args: StepArguments
): Promise<unknown> {
  const undo = args.invoke[join.step]?.joined?.[join.name] as Undo | undefined
  const ours = async (): Promise<void> => (undo ? join.undo?.(undo, callOf(args)) : undefined)
  if (join.order === "after") {
    return ours().then(
      () => original.compensate?.(args),
      async (error: unknown) => {
        await original.compensate?.(args)
        throw error
      }
    )
  }
  try {
    return await original.compensate?.(args)
  } finally {
    await ours()
  }
}

function callOf(args: StepArguments): JoinedCall {
  const parentKey = args.transaction.getFlow().metadata?.parentStepIdempotencyKey
  return {
    container: args.container,
    context: args.context,
    idempotencyKey: args.metadata.idempotency_key,
    input: args.payload,
    parentWorkflow: parentKey?.split(":")[0] ?? null,
    outputOf: (step) => outputIn(args.invoke[step]),
  }
}

/** A handler may answer with a `StepResponse` or with a bare value. */
function outputIn(result: StepResult | undefined): unknown {
  const response: { __type?: string; output?: unknown } | undefined = result?.output
  const isWrapped = response?.__type === OrchestrationUtils.SymbolWorkflowStepResponse
  return isWrapped ? response.output : response
}

function isSkipped(result: unknown): boolean {
  return result instanceof Error && result.name === "SkipStepResponse"
}

function responseOf(output: unknown): { __type: string; output: unknown } {
  const { __type } = new StepResponse(output)
  return { __type, output }
}

function resultOf(response: { output: unknown }): StepResult {
  return { __type: OrchestrationUtils.SymbolWorkflowWorkflowData, output: response }
}

/** A sub-workflow skips the cart's lock, which its parent holds. */
export function asSubWorkflow({ context, idempotencyKey }: HookContext): HookContext["context"] {
  return {
    ...context,
    transactionId: undefined,
    parentStepIdempotencyKey: idempotencyKey,
    preventReleaseEvents: true,
  }
}
