import type { DesktopBridge, NativeInput, NativeName, NativeOutput } from '@shared/api/desktop-bridge';
import { fromReply } from '@shared/api/reply';
import type { Host } from './host';
import { createLine } from './line';

const bytesOf = async (content: Blob): Promise<Uint8Array> => new Uint8Array(await content.arrayBuffer());

export function connectDesktop(bridge: DesktopBridge): Host {
  const { call, onEvent, receive } = createLine((name, json) => bridge.call(name, JSON.parse(json)));
  bridge.listen(receive);

  const native = async <Name extends NativeName>(name: Name, input: NativeInput<Name>): Promise<NativeOutput<Name>> =>
    fromReply(await bridge.native(name, input));

  return {
    kind: 'desktop',
    call,
    onEvent,
    dialogs: {
      chooseProject: () => native('chooseProject', null),
      chooseSavePath: (suggestedName) => native('chooseSavePath', { suggestedName }),
    },
    closeWindow: () => native('closeWindow', null),
    pathOf: async (file) =>
      bridge.pathOf(file) || native('stash', { fileName: file.name, content: await bytesOf(file) }),
    saveFile: async (fileName, content) => native('saveFile', { fileName, content: await bytesOf(content) }),
    saveWritten: ({ path, fileName }) => native('saveWritten', { path, fileName }),
    exportRun: (runId, format) => native('exportRun', { runId, format }),
  };
}
