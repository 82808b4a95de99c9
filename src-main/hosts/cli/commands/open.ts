import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '@shared/errors';
import { isProjectName } from '../../../project/paths';
import { Project } from '../../../project/project';
import { runDesktopApp } from '../desktop-launcher';
import { printAside } from '../output';
import { startServing } from './serve';

export async function open(project: string | undefined, _flags: object, program: Command): Promise<void> {
  if (project !== undefined) {
    const commands = program.commands.map((command) => command.name()).join(', ');
    if (program.args.length > 1 || !(existsSync(project) || isProjectName(project))) {
      throw new InputError(`“${project}” is neither a command nor a project. The commands are ${commands}.`);
    }
    // A file that cannot be opened is reported here, with an exit code.
    new Project(project).close();
  }
  const obstacle = await runDesktopApp(project === undefined ? [] : [resolve(project)]);
  if (!obstacle) return;
  printAside(`The desktop app cannot open: ${obstacle}`);
  printAside('Kindred will serve the same screens to your browser.');
  await startServing(project, {});
}
