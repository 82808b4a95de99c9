import { createReadStream, existsSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { app, dialog } from 'electron';
import type { BrowserWindow } from 'electron';
import type { NativeInput, NativeName, NativeOutput } from '@shared/api/desktop-bridge';
import { InputError } from '@shared/errors';
import { EXPORT_FORMATS } from '@shared/export-formats';
import type { ExportFormat } from '@shared/export-formats';
import { z } from '@shared/schema';
import { checkInput } from '../../api/backend';
import { PreferenceFile } from '../../api/preferences';
import type { Services } from '../../api/services';
import { replaceFile } from '../../export/replace-file';
import type { Content } from '../../export/replace-file';
import { isProjectName, PROJECT_EXTENSION, safeFileName } from '../../project/paths';
import { exportFileName, exportRun, requireReplaceable } from '../../services/exports';
import { homeFolder } from '../node/locations';
import { printToPdf } from './pdf';

interface NativeCall<Name extends NativeName> {
  input: z.ZodType<NativeInput<Name>>;
  run(input: NativeInput<Name>, window: BrowserWindow, services: Services): Promise<NativeOutput<Name>>;
}

const namedContent = z.strictObject({ fileName: z.string().max(1000), content: z.instanceof(Uint8Array) });

/** Electron's dialogs do not remember their folder, and need an absolute path to start in. */
const lastFolder = new PreferenceFile(join(homeFolder(), 'last-folder.json'), z.string());

function startFolder(): string {
  const folder = lastFolder.read();
  return folder && existsSync(folder) ? folder : app.getPath('documents');
}

async function askWhereToSave(window: BrowserWindow, fileName: string): Promise<string | null> {
  const extension = extname(fileName).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(startFolder(), safeFileName(fileName)),
    filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return null;
  lastFolder.write(dirname(filePath));
  if (isProjectName(filePath) && !isProjectName(fileName)) {
    throw new InputError(`Only a project may be saved as ${filePath}. Choose a name that ends in .${extension}.`);
  }
  return filePath;
}

async function askAndSave(
  window: BrowserWindow,
  { desk }: Services,
  fileName: string,
  content: () => Content | Promise<Content>,
): Promise<boolean> {
  const path = await askWhereToSave(window, fileName);
  if (!path) return false;
  requireReplaceable(desk.project, path);
  await replaceFile(path, await content());
  return true;
}

const NATIVE_CALLS: { [Name in NativeName]: NativeCall<Name> } = {
  chooseProject: {
    input: z.null(),
    run: async (_, window) => {
      const filters = [{ name: 'Kindred projects', extensions: [PROJECT_EXTENSION.slice(1)] }];
      const { filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: startFolder(),
        filters,
        properties: ['openFile'],
      });
      if (filePaths[0]) lastFolder.write(dirname(filePaths[0]));
      return filePaths[0] ?? null;
    },
  },
  chooseSavePath: {
    input: z.strictObject({ suggestedName: z.string().max(1000) }),
    run: ({ suggestedName: name }, window) =>
      askWhereToSave(window, isProjectName(name) ? name : name + PROJECT_EXTENSION),
  },
  closeWindow: { input: z.null(), run: (_, window) => Promise.resolve(window.destroy()) },
  stash: {
    input: namedContent,
    run: async ({ fileName, content }, _, { scratch }) => {
      const path = scratch.reserve(fileName);
      await replaceFile(path, content);
      return path;
    },
  },
  saveFile: {
    input: namedContent,
    run: ({ fileName, content }, window, services) => askAndSave(window, services, fileName, () => content),
  },
  saveWritten: {
    input: z.strictObject({ path: z.string(), fileName: z.string().max(1000) }),
    run: ({ path, fileName }, window, services) =>
      askAndSave(window, services, fileName, () => createReadStream(services.scratch.require(path))),
  },
  exportRun: {
    input: z.strictObject({ runId: z.int(), format: z.literal(Object.keys(EXPORT_FORMATS) as ExportFormat[]) }),
    run: async ({ runId, format }, window, services) => {
      const project = services.desk.require();
      const fileName = exportFileName(project, runId, format);
      if (format === 'pdf') {
        return askAndSave(window, services, fileName, async () => {
          const page = services.scratch.reserve('report.html');
          await exportRun(project, runId, 'html', page);
          return printToPdf(page);
        });
      }
      const path = await askWhereToSave(window, fileName);
      if (path) await exportRun(project, runId, format, path);
      return path !== null;
    },
  },
};

/** Trusts neither the name nor the input. */
export function callNative(name: unknown, input: unknown, window: BrowserWindow, services: Services): Promise<unknown> {
  if (typeof name !== 'string' || !Object.hasOwn(NATIVE_CALLS, name)) throw new InputError('There is no such call.');
  const call = NATIVE_CALLS[name as NativeName] as NativeCall<NativeName>;
  return call.run(checkInput(name, call.input, input), window, services);
}
