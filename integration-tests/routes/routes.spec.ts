import { runSuites, shop } from "../support"

// Junk that happens to be valid leaves many tiers, which would slow every later test.
beforeEach(() =>
  shop.afterTest(async () => {
    const { tiers } = await shop.admin.get("/admin/tiers?limit=1000")
    for (const { id } of tiers) await shop.admin.delete(`/admin/tiers/${id}`)
  })
)

runSuites(__dirname)
