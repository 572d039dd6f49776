import { globSync } from "node:fs"
import path from "node:path"
import { runSuites, shop } from "../support"
import { sweep } from "./operations/time"
import { type Operation, World } from "./world"

const SEED = Number(process.env.SEED ?? 1)
const STEPS = Number(process.env.STEPS ?? 2_000)

/** A run that met none of one of these would prove too little. */
const RARE_TURNS = [
  "debt",
  "shortfall",
  "expiry",
  "expired points spared",
  "release",
  "insufficient_points",
  "reward_unavailable",
  "not_returnable",
  "voucher_used",
  "voucher_expired",
  "another order's award taken back",
]

/** Whatever the files in `operations/` export. */
const OPERATIONS = globSync("operations/*.ts", { cwd: __dirname })
  .sort()
  .flatMap((file) => Object.entries<Operation>(jest.requireActual(path.join(__dirname, file))))

runSuites(__dirname)

it(
  `agrees with a model on every balance, through ${STEPS} operations of seed ${SEED}`,
  async () => {
    const world = new World(shop.container.resolve("loyalty_program"), SEED)
    const lottery = OPERATIONS.flatMap((entry) => Array(entry[1].weight).fill(entry))
    const done: string[] = []

    while (done.length < STEPS) {
      const [name, operation] = world.random.pick(lottery)
      try {
        if ((await operation.run(world)) === false) continue
        await world.expectAgreement(world.shoppers)
      } catch (cause) {
        throw new Error(`Step ${done.length + 1}, ${name}, after ${done.slice(-8).join(", ")}`, {
          cause,
        })
      }
      done.push(name)
      world.note(name)
    }
    await sweep.run(world)

    await world.expectAgreement(world.everyone)
    expect(Object.keys(world.tally)).toEqual(
      expect.arrayContaining([...RARE_TURNS, ...OPERATIONS.map(([name]) => name)])
    )
  },
  60_000 + STEPS * 100
)
