const { Session } = require("node:inspector/promises")

let session

exports.POST = async (_req, res) => {
  session = new Session()
  session.connect()
  await session.post("Profiler.enable")
  await session.post("Profiler.setSamplingInterval", { interval: 500 })
  await session.post("Profiler.start")
  res.json({})
}

exports.GET = async (_req, res) => {
  const { profile } = await session.post("Profiler.stop")
  session.disconnect()
  res.json(profile)
}
