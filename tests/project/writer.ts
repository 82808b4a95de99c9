// A process for durability.test.ts to kill: node writer.cjs PROJECT COUNT [UID]
// It copies run 1 and its dataset COUNT times, and prints each new run's id once that run is saved.
import { writeSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { Project } from '@main/project/project';
import { addRun } from '@main/services/runs';

const [path, count, uid] = process.argv.slice(2);
// The addon loads on first use, and another user may not be able to reach it.
new Sqlite(':memory:').close();
if (uid) process.setuid(Number(uid));

const project = new Project(path);
const { analysis, settings } = project.results.finishedRun(1);
const groupings = analysis.splitLabels[0].map((_, split) => project.results.split(1, split).grouping);
const dataset = { ...project.datasets.get(1), table: project.datasets.table(1) };
writeSync(1, 'open\n');
for (let copy = 0; copy < Number(count); copy++) {
  const id = addRun(project, project.datasets.add(dataset), settings);
  project.runs.markRunning(id);
  project.results.finish(id, { analysis, groupings, seconds: 0 });
  writeSync(1, `${id}\n`);
}
project.close();
