import { defineConfig } from 'vite';
import studentPage from '../client/vite.config.js';

export default defineConfig({ ...studentPage, base: '/teach/' });
