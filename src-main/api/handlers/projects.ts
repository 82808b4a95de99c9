import { listFolder } from '../folder-listing';
import type { Handlers } from '../services';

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
