import { runSuites } from "../support"

runSuites(__dirname)
