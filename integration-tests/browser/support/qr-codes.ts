import type { Locator, Page } from "playwright-core"

async function addDecoder(page: Page) {
  if (!(await page.evaluate("'jsQR' in window"))) {
    await page.addScriptTag({ path: require.resolve("jsqr") })
  }
  await page.evaluate(`window.decode = (source, width, height) => {
    const context = new OffscreenCanvas(width, height).getContext("2d")
    context.drawImage(source, 0, 0)
    const { data } = context.getImageData(0, 0, width, height)
    return jsQR(data, width, height, { inversionAttempts: "dontInvert" })?.data
  }`)
}

const imageOf = (picture: Buffer) =>
  `createImageBitmap(new Blob([Uint8Array.from(${JSON.stringify([...picture])})]))`

/** Decodes a picture of what the browser shows there, as a scanner that reads only dark on light. */
export async function readQrCode(place: Locator): Promise<string | undefined> {
  const picture = await place.screenshot()
  await addDecoder(place.page())
  return place.page().evaluate(`${imageOf(picture)}.then((it) => decode(it, it.width, it.height))`)
}

/** Chromium on Linux has no camera and no BarcodeDetector. This camera sees only the picture. */
export async function holdUpToCamera(page: Page, picture: Buffer) {
  await addDecoder(page)
  await page.evaluate(`${imageOf(picture)}.then((image) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 320, height: 240 })
    setInterval(() => canvas.getContext("2d").drawImage(image, 40, 40), 100)
    navigator.mediaDevices.getUserMedia = async () => (window.camera = canvas.captureStream())
    window.BarcodeDetector = class {
      async detect(video) {
        const rawValue = decode(video, video.videoWidth, video.videoHeight)
        return rawValue ? [{ rawValue }] : []
      }
    }
  })`)
}
