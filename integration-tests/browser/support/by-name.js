const Sequencer = require("@jest/test-sequencer").default

/** Jest's own order depends on earlier runs, so a failure on the shared store would not repeat. */
module.exports = class ByName extends Sequencer {
  sort(tests) {
    return tests.toSorted((a, b) => (a.path < b.path ? -1 : 1))
  }
}
