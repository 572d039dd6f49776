import { runSuites } from "../support"
import { handlers } from "./handlers"

// A handler stays on its hook for good, so these tests have a store of their own.
afterEach(() => handlers.clear())

runSuites(__dirname)
