// The script of every page. It runs before the body is drawn.
import { enableFilter } from './filter'
import { loadPostersInView } from './posters'
import { enableWatching } from './watching'

const page = document.documentElement.classList
const isFramed = window.top !== window
page.toggle('framed', isFramed)

document.addEventListener('DOMContentLoaded', () => {
  if (page.contains('watch')) enableWatching(isFramed)
  if (page.contains('folder')) enableFilter(loadPostersInView())
})
