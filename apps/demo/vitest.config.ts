// Without this file, Vitest would take the front end's vite.config.ts for its own.
export { default } from '../../vitest.config.ts'
