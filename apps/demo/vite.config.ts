import { defineConfig } from 'vite'

export default defineConfig({
  root: 'src/web',
  // No inlined assets: the content security policy allows no data: URL.
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 700,
  },
})
