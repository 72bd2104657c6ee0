/**
 * Serves one whole release from the cache. A newer one is fetched into the cache beside it, and takes over only
 * when no tab shows the old one, so that a page never meets a script of another release.
 */
import { clientsClaim } from 'workbox-core';
import { addPlugins, type PrecacheEntry, precacheAndRoute } from 'workbox-precaching';

/** Filled in by the build. */
declare const FILES: PrecacheEntry[];

const progress = new BroadcastChannel('symbook-offline');
let saved = 0;

addPlugins([{ cacheDidUpdate: async () => progress.postMessage(++saved / FILES.length) }]);
precacheAndRoute(FILES, {
  ignoreURLParametersMatching: [/./],
  urlManipulation: ({ url }) => [new URL(`${url.pathname}/index.html`, url)],
});
clientsClaim();
