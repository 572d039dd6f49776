import { appendFileSync } from "node:fs"
import { Random } from "../simulation/random"
import { runSuites } from "../support"
import { Life } from "./life"
import { drawSale } from "./sale"
import { drawStep, reordered } from "./steps"

const SEED = Number(process.env.SEED ?? 1)
const LIVES = Number(process.env.LIVES ?? 5)

runSuites(__dirname)

it.each(Array.from({ length: LIVES }, (_, n) => SEED + n))(
  "conserves value through the life of seed %d",
  async (seed) => {
    const lives: Life[] = []
    const cause = await live(new Random(seed), lives).catch((error) => error)

    const isFaulty = cause || lives.some((life) => life.isFaulty)
    const story = lives.map((life) => life.story.join("\n")).join("\nAgain, in another order:\n")
    const report = `${isFaulty ? "FAILED" : "passed"}: SEED=${seed} LIVES=1 npm run test:random -- lives.spec\n${story}\n\n`
    if (process.env.LIVES_LOG) appendFileSync(process.env.LIVES_LOG, report)
    if (isFaulty) throw new Error(report, { cause })
  },
  300_000
)

/** A few steps, and then either the same steps in another order or the undoing of them all. */
async function live(random: Random, lives: Life[]) {
  const life = new Life(drawSale(random))
  lives.push(life)
  await life.begin()
  for (let left = random.between(2, 5); left > 0 && !life.isStuck; left--) {
    await life.take(drawStep(life, random))
  }
  if (life.isStuck) return

  const steps = random.chance(35) && reordered(life.steps, !!life.sale.promotion, random)
  if (!steps) return life.undo(random.chance(70))

  const twin = new Life(life.sale)
  lives.push(twin)
  await twin.begin()
  for (const step of steps) await twin.take(step)
  if (!twin.isStuck) twin.judge.checkSameEnd(life.judge)
}
