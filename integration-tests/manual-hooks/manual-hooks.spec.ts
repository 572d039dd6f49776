import { runSuites } from "../support"

process.env.LOYALTY_HOOKS = "manual"
afterAll(() => delete process.env.LOYALTY_HOOKS)

runSuites(__dirname)
