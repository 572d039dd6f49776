// All that the kit uses of Next.js, so that building it needs no copy of Next.js.
declare module "next/navigation" {
  export function useSearchParams(): URLSearchParams
  export function useRouter(): { replace(href: string, options: { scroll: boolean }): void }
}
