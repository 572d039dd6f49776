import type { Page } from "playwright-core"
import { DEFAULT_PASSWORD } from "../../demo/admin"
import { serveSampleShop } from "../../demo/sample-shop"
import { addListings } from "../../demo/sample/listings"
import type { Shop } from "../../demo/shop"

/** The sample shop's checkout, as its regular customer sees it with points switched on. */
export async function showToggle(page: Page, shop: Shop): Promise<void> {
  await addListings(shop.admin)
  const url = await serveSampleShop(shop.admin)
  await page.goto(`${url}#sign-in`)
  await page.getByLabel("Password").fill(DEFAULT_PASSWORD)
  await page.getByRole("button", { name: "Sign in" }).click()
  await page.getByRole("button", { name: "Add to cart: Pour-over kettle" }).click()
  await page.getByRole("link", { name: "Go to the cart" }).click()
  await page.getByRole("switch").click()
  await page.getByText("points used").waitFor()
  await page.getByRole("button", { name: /^Pay/, disabled: false }).waitFor()
}
