import { readFile } from 'node:fs/promises';
import { BrowserWindow, session } from 'electron';
import { APP_URL, isolate, SCHEME } from './security';

const REPORT_URL = `${APP_URL}report.html`;

let printCount = 0;

/** Prints a self-contained page in a hidden window that can run no script and load nothing else. */
export async function printToPdf(htmlPath: string): Promise<Buffer> {
  const html = await readFile(htmlPath, 'utf8');
  const printing = session.fromPartition(`printing-${++printCount}`);
  isolate(printing, (url) => url === REPORT_URL || url.startsWith('data:'));
  printing.protocol.handle(
    SCHEME,
    () => new Response(html, { headers: { 'Content-Type': 'text/html; charset=utf-8' } }),
  );
  const window = new BrowserWindow({
    show: false,
    webPreferences: { session: printing, sandbox: true, javascript: false },
  });
  try {
    await window.loadURL(REPORT_URL);
    return await window.webContents.printToPDF({ preferCSSPageSize: true, printBackground: true });
  } finally {
    window.destroy();
    printing.protocol.unhandle(SCHEME);
  }
}
