const path = require("node:path")
const Sequencer = require("@jest/test-sequencer").default

const LONGEST = ["orders", "routes", "tiers", "rewards", "points", "moving-in", "offers"]

function placeOf(test) {
  const place = LONGEST.indexOf(path.basename(path.dirname(test.path)))
  return place < 0 ? LONGEST.length : place
}

/** So that both workers end together. Jest's first run goes by file size, and these files are tiny. */
module.exports = class LongestFirst extends Sequencer {
  async sort(tests) {
    return (await super.sort(tests)).sort((a, b) => placeOf(a) - placeOf(b))
  }
}
