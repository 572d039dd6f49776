export default async function stopStore() {
  await globalThis.browserStore?.stop()
}
