import { Argument, Command, Option } from 'commander';
import { FILE_FORMATS } from '@shared/export-formats';
import { LIMITS } from '@shared/limits';
import { STUDY_NAMES } from '@shared/results/studies';
import { description, version } from '../../../package.json';
import { importFlags, jsonFlag, nameFlag, settingFlag, settingFlags, wholeFlag, workersFlag } from './flags';

type Action = (...operands: never[]) => void | Promise<void>;

/** A command's code is loaded only when it is used, which keeps start-up short. */
function lazily(load: () => Promise<Action>): (...operands: unknown[]) => Promise<void> {
  return async (...operands) => (await load())(...(operands as never[]));
}

function withFlags(command: Command, heading: string, flags: Option[]): Command {
  for (const flag of flags) command.addOption(flag.helpGroup(heading));
  return command;
}

const PLANTED_SETTINGS = [
  'predictors',
  'exclude',
  'asCategorical',
  'asNumeric',
  'where',
  'missing',
  'probability',
] as const;

const RUN_HELP = 'a run’s id or name';

export function createProgram(): Command {
  const program = new Command('kindred')
    .description(`${description}.\nWith no command, it opens the app.`)
    .version(version)
    .exitOverride()
    .helpCommand(true)
    .showHelpAfterError('Add --help to see the usage.')
    .argument('[project]', 'a .kindred file to open')
    .allowExcessArguments()
    .action(lazily(async () => (await import('./commands/open')).open));
  const command = (name: string, summary: string): Command =>
    program.command(name).description(summary).allowExcessArguments(false);

  command('serve', 'Serve the app to a browser on this machine.')
    .argument('[project]', 'a .kindred file to open')
    .addOption(wholeFlag('--port <number>', 'The port to listen on. (default: a free one)', 0, 65535))
    .addOption(workersFlag())
    .addOption(jsonFlag())
    .action(lazily(async () => (await import('./commands/serve')).serve));

  const inspect = command('inspect', 'Show how a file is read.').argument('<file>', 'a table').addOption(jsonFlag());
  withFlags(inspect, 'Reading the file:', importFlags()).action(
    lazily(async () => (await import('./commands/inspect')).inspect),
  );

  const analyze = command('analyze', 'Find and group the predictors of a response.')
    .argument('<file>', 'a table, or a project that holds one')
    .option('--project <file>', 'Save the dataset and the run in this project, creating it if need be.')
    .addOption(nameFlag())
    .option('--update <dataset>', 'With --project: the dataset, by id or name, whose table this newer file replaces.')
    .option('--dataset <id>', 'Which dataset to use, by id or name, when the file is a project.')
    .addOption(workersFlag())
    .addOption(jsonFlag());
  withFlags(analyze, 'Settings:', settingFlags());
  withFlags(analyze, 'Reading the file:', importFlags()).action(
    lazily(async () => (await import('./commands/analyze')).analyze),
  );

  command('runs', 'List the runs of a project.')
    .argument('<project>', 'a .kindred file')
    .addOption(jsonFlag())
    .action(lazily(async () => (await import('./commands/saved-runs')).runs));

  command('show', 'Show a saved run.')
    .argument('<project>', 'a .kindred file')
    .argument('<run>', RUN_HELP)
    .addOption(jsonFlag())
    .action(lazily(async () => (await import('./commands/saved-runs')).show));

  command('compare', 'Compare two or more saved runs.')
    .argument('<project>', 'a .kindred file')
    .argument('<runs...>', 'ids or names of runs')
    .addOption(jsonFlag())
    .action(lazily(async () => (await import('./commands/compare')).compare));

  command('models', 'Compute the reduced models and the baselines of a saved run.')
    .argument('<project>', 'a .kindred file')
    .argument('<run>', RUN_HELP)
    .addOption(workersFlag())
    .addOption(jsonFlag())
    .action(lazily(async () => (await import('./commands/models')).models));

  command('export', 'Write a saved run as a report, a table or a network.')
    .argument('<project>', 'a .kindred file')
    .argument('<run>', RUN_HELP)
    .addOption(new Option('--format <format>', 'What to write.').choices(FILE_FORMATS).makeOptionMandatory())
    .requiredOption('--out <file>', 'Where to write it.')
    .addOption(jsonFlag())
    .action(lazily(async () => (await import('./commands/saved-runs')).exportCommand));

  const predict = command('predict', 'Apply a saved run’s model to a table, and add predictions and group scores.')
    .argument('<project>', 'a .kindred file')
    .argument('<run>', RUN_HELP)
    .argument('<file>', 'a table with the columns that the model uses')
    .requiredOption('--out <file>', 'Where to write the CSV file.')
    .addOption(jsonFlag());
  withFlags(predict, 'Reading the file:', importFlags()).action(
    lazily(async () => (await import('./commands/predict')).predict),
  );

  const simulate = command('simulate', 'Run a simulation study: one of the paper’s, or one on your own table.')
    .addArgument(new Argument('<study>', 'which study').choices(STUDY_NAMES))
    .addOption(wholeFlag('--replicates <count>', 'How many tables to simulate for each row.', 2, LIMITS.replicates))
    .addOption(settingFlag('seed'))
    .addOption(workersFlag())
    .addOption(jsonFlag());
  withFlags(simulate, 'For the planted study:', [
    new Option('--table <file>', 'The table in whose predictors the effects are planted.'),
    new Option(
      '--effects <a,b,c>',
      'How many strong, weak positive and weak negative effects. (default: by the table)',
    ),
    new Option('--response <name>', 'The real response, which is then no predictor.'),
    ...PLANTED_SETTINGS.map(settingFlag),
  ]);
  withFlags(simulate, 'Reading the file:', importFlags()).action(
    lazily(async () => (await import('./commands/simulate')).simulate),
  );

  return program;
}
