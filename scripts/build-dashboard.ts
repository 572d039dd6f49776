import { buildDashboard } from "../demo/dashboard"
import { runProgram } from "../demo/program"

runProgram(buildDashboard)
