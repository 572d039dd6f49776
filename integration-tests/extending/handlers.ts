import * as workflows from "../../src/workflows"

/** What the store does in this test, by names such as `adjustPointsWorkflow.validate`. */
export const handlers = new Map()

for (const [name, workflow] of Object.entries(workflows)) {
  for (const hook of Object.keys(workflow["hooks"] ?? {})) {
    workflow["hooks"][hook]((...args) => handlers.get(`${name}.${hook}`)?.(...args))
  }
}

/** Gives a hook a handler for this test, and answers the list of what the hook is given. */
export function handle(name: string, handler = (_input): unknown => undefined) {
  const calls = []
  handlers.set(name, (input) => {
    calls.push(input)
    return handler(input)
  })
  return calls
}
