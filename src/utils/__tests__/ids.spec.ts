import { generateEntityId } from "@medusajs/framework/utils"
import { quickId } from "../ids"

it("makes different ids, with the shape and the time of Medusa's own", () => {
  const now = jest.spyOn(Date, "now").mockReturnValue(1_798_000_000_000)
  const ids = Array.from({ length: 1_000 }, () => quickId("lent"))
  const start = generateEntityId(undefined, "lent").slice(0, 15)
  now.mockRestore()

  expect(new Set(ids).size).toBe(1_000)
  expect(ids.filter((id) => !new RegExp(`^${start}[0-9A-HJKMNP-TV-Z]{16}$`).test(id))).toEqual([])
})
