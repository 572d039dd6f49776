exports.GET = (req, res) => {
  if (req.query.collect) globalThis.gc()
  const { rss, heapUsed } = process.memoryUsage()
  res.json({ statements: globalThis.statements, rss, heap: heapUsed })
}
