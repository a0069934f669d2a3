import { defineConfig } from 'vite';

export default defineConfig({
  // Inlined assets are data: addresses, which the content security policy would have to allow.
  build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 600 },
});
