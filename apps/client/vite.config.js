import { defineConfig } from 'vite';

export default defineConfig({
  build: {
    // Inlined assets are data: addresses, which the content security policy would have to allow.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 600,
    rolldownOptions: {
      // The icons' "use client" means nothing to a page that no server renders.
      onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
    },
  },
});
