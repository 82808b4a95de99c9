import type { DesktopBridge } from '@shared/api/desktop-bridge';
import { connectBrowser } from './browser';
import { connectDesktop } from './desktop';
import type { Host } from './host';

export function connectHost(): Host {
  const bridge = (window as { kindredDesktop?: DesktopBridge }).kindredDesktop;
  return bridge ? connectDesktop(bridge) : connectBrowser();
}
