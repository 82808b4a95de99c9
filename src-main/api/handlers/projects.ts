import { readdirSync, statSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import type { FolderListing } from '@shared/api/views';
import { InputError } from '@shared/errors';
import { isProjectName } from '../../project/paths';
import type { Handlers } from '../services';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function readFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    throw new InputError(`The folder ${folder} does not exist, or Kindred may not read it. Choose another.`);
  }
}

/** The folders and projects in a folder, hidden ones apart. */
function listFolder(path: string): FolderListing {
  const folder = resolve(path);
  const entries = readFolder(folder)
    .filter(({ name }) => !name.startsWith('.'))
    .flatMap((entry): FolderListing['entries'] => {
      const item = { name: entry.name, path: join(folder, entry.name) };
      if (entry.isDirectory() || (entry.isSymbolicLink() && isFolder(item.path))) return [{ ...item, kind: 'folder' }];
      return isProjectName(entry.name) ? [{ ...item, kind: 'project' }] : [];
    })
    .sort((a, b) => a.kind.localeCompare(b.kind) || a.name.localeCompare(b.name, 'en', { numeric: true }));
  const parent = dirname(folder) === folder ? null : dirname(folder);
  return { folder, parent, prefix: folder.endsWith(sep) ? folder : folder + sep, entries };
}

export const projectHandlers: Handlers<'workspace' | 'folder' | 'project'> = {
  'workspace.get': (_, services) => services.workspace(),

  'folder.list': ({ folder }, { startFolder }) => listFolder(folder ?? startFolder),

  'project.new': (_, { desk, announce }) => {
    desk.startUntitled('Untitled');
    announce();
  },

  'project.open': ({ path }, { desk, scratch, announce }) => {
    if (scratch.holds(path)) desk.openCopy(path);
    else desk.open(path);
    announce();
  },

  'project.saveAs': ({ path, overwrite }, { desk, announce }) => {
    desk.saveAs(path, overwrite);
    announce();
  },

  'project.close': (_, { desk, announce }) => {
    desk.close();
    announce();
  },

  'project.forget': ({ path }, { recents, announce }) => {
    recents.forget(path);
    announce();
  },
};
