import { defineConfig } from 'vite';

export default defineConfig({ base: '/teach/', build: { chunkSizeWarningLimit: 800 } });
