/** The address of one of the guide's pages. Undefined in any other site, which has no such pages to offer. */
export function siteAddress(page: string): string | undefined {
  const root = document.querySelector<HTMLMetaElement>('meta[name="symbook-root"]')?.content;
  return root === undefined ? undefined : new URL(`${root}${page}/`, location.href).href;
}
