// Tells the benchmark about this process, on a port of its own, since a worker serves no routes.
const { createServer } = require("node:http")
const { Client } = require("pg")

const { query } = Client.prototype
let statements = 0
Client.prototype.query = function (...args) {
  statements++
  return query.apply(this, args)
}

createServer((req, res) => {
  if (req.url === "/collect") globalThis.gc()
  const { rss, heapUsed } = process.memoryUsage()
  res.setHeader("content-type", "application/json")
  res.end(JSON.stringify({ statements, rss, heap: heapUsed }))
})
  .listen(Number(process.env.BENCH_VITALS_PORT), "127.0.0.1")
  .unref()
