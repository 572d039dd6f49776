// Builds what the temporary stores share, so that those which start together need not each do so.
import { buildDashboard } from "../demo/dashboard"
import { runProgram } from "../demo/program"
import { buildSampleShop } from "../demo/sample-shop"
import { prepareTemplate } from "../demo/temporary-store"

runProgram(async () => {
  await Promise.all([buildDashboard(), buildSampleShop(), prepareTemplate()])
})
