import type { FinishedRun } from '@shared/project';
import { createContext } from 'svelte';
import type { App } from './app.svelte';

export const [useApp, provideApp] = createContext<App>();

/** The open run, for a screen that is mounted only while there is one. It keeps its last value during teardown. */
export function useRun(): () => FinishedRun {
  const app = useApp();
  let last = app.run!;
  return () => (last = app.run?.id === last.id ? app.run : last);
}
