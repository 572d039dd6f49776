import { globSync } from "node:fs"
import path from "node:path"
import { Shop } from "./shop"

export { expectRefusal, expectStatus } from "./api"
export { CAPTURED, points } from "./cart"
export { unique } from "./catalog"
export { clock } from "../../demo/clock"
export { PROGRAM, rate } from "./shop"

/** The store of the running spec file. */
export const shop = new Shop()

/** Boots one store, and runs on it every `*.suite.ts` in a folder, each under its file's name. */
export function runSuites(folder: string) {
  beforeAll(() => shop.open())
  beforeEach(() => shop.beginTest())
  afterEach(() => shop.endTest())
  afterAll(() => shop.close())

  for (const file of globSync("**/*.suite.ts", { cwd: folder }).sort()) {
    describe(`${file.replace(".suite.ts", "")}:`, () => {
      jest.requireActual(path.join(folder, file))

      // Working out the summary again is too slow for every test.
      afterAll(async () => {
        const { problems } = await shop.audit()
        expect(problems.filter(({ code }) => code.startsWith("summary_"))).toEqual([])
      })
    })
  }
}
