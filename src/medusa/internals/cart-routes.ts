// The parts of Medusa's cart routes that let the plugin's routes return the same cart. If a release
// moves one, this import fails the boot.
export { refetchCart } from "@medusajs/medusa/api/store/carts/helpers"
export { retrieveTransformQueryConfig } from "@medusajs/medusa/api/store/carts/query-config"
export { StoreGetCartsCart } from "@medusajs/medusa/api/store/carts/validators"
