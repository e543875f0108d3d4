import { resolve } from 'node:path'
import { fileSource, listFolder } from '@vs/drivers'
import type { MountOptions } from '../options/mount-options'
import type { Place } from './place'

export function folderPlace(folder: string, { dotfiles, followLinksOut }: MountOptions): Place {
  const root = resolve(folder)
  const confinement = { root, dotfiles: dotfiles === true || dotfiles === 'allow', followLinksOut }
  return {
    id: root,
    find(path: string): ReturnType<Place['find']> {
      const source = fileSource(path, confinement)
      return { source, file: { path: source.id, root } }
    },
    list: (path) => listFolder(path, confinement),
  }
}
