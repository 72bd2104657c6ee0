import { resolve } from 'node:path';
import { unified } from '@astrojs/markdown-remark';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import remarkMath from 'remark-math';
import { rememberingRunner } from './site/checks/examples.ts';
import { checkedGuide } from './site/integration.ts';
import { withBase } from './site/navigation/outline.ts';
import { offlineCopy } from './site/offline/integration.ts';
import { remarkSymbook } from './site/render/remark.ts';
import { BROWSERS } from './widgets/browsers.ts';

const base = `/${process.env.BASE_PATH ?? ''}/`.replace(/\/+/g, '/');
const guide = { base, run: rememberingRunner() };

export default defineConfig({
  base,
  site: process.env.SITE_URL,
  srcDir: './site',
  publicDir: './site/public',
  outDir: './dist/site',
  markdown: { processor: unified({ remarkPlugins: [remarkMath, [remarkSymbook, guide]] }) },
  vite: {
    build: { cssTarget: BROWSERS },
    resolve: { alias: [{ find: /^@pagefind\/default-ui$/, replacement: resolve('site/search/box.js') }] },
  },
  integrations: [
    checkedGuide(guide),
    starlight({
      title: 'Symbook',
      logo: { src: './site/public/favicon.svg' },
      markdown: { processedDirs: ['./content'] },
      sidebar: [],
      routeMiddleware: './site/navigation/sidebar.ts',
      components: {
        Footer: './site/components/Footer.astro',
        PageTitle: './site/components/PageTitle.astro',
        SocialIcons: './site/components/SectionLinks.astro',
      },
      customCss: [
        '@fontsource-variable/source-serif-4/wght.css',
        '@fontsource-variable/jetbrains-mono/wght.css',
        './site/styles/theme.css',
        './site/styles/cells.css',
        './site/styles/search.css',
        './site/styles/print.css',
      ],
      expressiveCode: {
        defaultProps: { wrap: true, frame: 'code' },
        styleOverrides: { borderRadius: '10px', frames: { frameBoxShadowCssValue: 'none' } },
      },
      head: [
        { tag: 'meta', attrs: { name: 'symbook-root', content: base } },
        { tag: 'link', attrs: { rel: 'manifest', href: withBase(base, '/manifest.webmanifest') } },
        { tag: 'link', attrs: { rel: 'stylesheet', href: withBase(base, '/widgets/katex.css') } },
        { tag: 'script', attrs: { type: 'module', src: withBase(base, '/widgets/symbook.js') } },
      ],
    }),
    offlineCopy(),
  ],
});
