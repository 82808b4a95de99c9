import { fromReply } from '@shared/api/reply';
import type { Answer, AppEvent, Reply } from '@shared/api/transport';
import type { Host } from './host';
import { createLine } from './line';

const LOST = 'Kindred’s server has stopped. Your work is saved. Start Kindred again, and open its new address.';
const DOWNLOAD_LIFE_MS = 60_000;

async function post(route: string, query: Record<string, string>, body?: BodyInit): Promise<Response> {
  const url = `api/${route}?${new URLSearchParams(query)}`;
  const response = await fetch(url, { method: 'POST', body }).catch(() => null);
  if (!response || response.status === 403) throw new Error(LOST);
  if (!response.ok) fromReply((await response.json()) as Reply);
  return response;
}

function download(fileName: string, content: Blob): boolean {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: fileName });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFE_MS);
  return true;
}

export function connectBrowser(): Host {
  const { call, onEvent, receive } = createLine(
    async (name, json) => (await (await post('call', { name }, json)).json()) as Answer,
  );

  const events = new EventSource('api/events');
  let isConnected = false;
  events.onopen = () => (isConnected = true);
  events.onmessage = ({ data }: MessageEvent<string>) => receive(JSON.parse(data) as AppEvent);
  events.onerror = () => {
    if (isConnected) receive({ type: 'problem', message: LOST });
    isConnected = false;
  };

  return {
    kind: 'browser',
    call,
    onEvent,
    dialogs: null,
    pathOf: async (file) =>
      fromReply((await (await post('upload', { name: file.name }, file)).json()) as Reply<string>),
    saveFile: (fileName, content) => Promise.resolve(download(fileName, content)),
    saveWritten: async ({ path, fileName }) => download(fileName, await (await post('download', { path })).blob()),
    exportRun: async (runId, format) => {
      const response = await post('export', { runId: String(runId), format });
      return download(decodeURIComponent(response.headers.get('X-File-Name') ?? format), await response.blob());
    },
  };
}
