import { InputError } from '@shared/errors';
import { takeLogarithm } from '@shared/expressions/builders';
import { IMPORT_OPTION_NAMES } from '@shared/import-options';
import { withRemedy } from '@shared/notes';
import type { Remedy } from '@shared/notes';
import { APPROACHES, withApproach } from '@shared/settings/approaches';
import type { Approach } from '@shared/settings/approaches';
import { SETTING_NAMES } from '@shared/settings/definitions';
import type { Settings } from '@shared/settings/definitions';
import { refusal } from '@shared/settings/rules';
import { familyOf } from '@shared/settings/variants';
import { counted, listed } from '@shared/words';
import { planColumns, withOutcome, withRole } from '../data/roles';
import type { PlannedColumn, SharedRole } from '../data/roles';
import { withStep } from '../data/steps';
import type { StepPlace } from '../data/steps';
import { describeMoves } from '../setup/advanced';
import type { App } from './app.svelte';
import { readAgain } from './project-actions';

/** More would make the set-up too long to read or to pass as a command. */
const MOST_LOGARITHMS = 200;

/** A remedy on Data or Set-up changes either the set-up, or how the dataset's file is read. */
export function remedying(app: App): { changeable: string[]; onRemedy: (remedy: Remedy) => void } {
  return {
    changeable: [...SETTING_NAMES, ...(app.readOnly ? [] : IMPORT_OPTION_NAMES)],
    onRemedy(remedy) {
      const rereads = IMPORT_OPTION_NAMES.some((name) => name in remedy.changes || name === remedy.option);
      if (rereads && app.dataset) readAgain(app, app.dataset, withRemedy(app.dataset.source.options, remedy));
      else app.remedySetup(remedy);
    },
  };
}

export function setRole({ setup }: App, names: Iterable<string>, role: SharedRole): void {
  setup.ask(withRole(setup.table.columns, setup.settings, new Set(names), role));
}

/** The family that suits a response, unless the method that the user has chosen needs a linear fit. */
async function familyFor(app: App, response: string): Promise<Settings['family']> {
  const { compute, where, asCategorical, asNumeric, weight, estimator } = app.setup.settings;
  // One of its levels is set against the rest. A labelled scale is more often meant as a number.
  const isCategory = app.setup.columns.some(
    ({ name, kind, hasNumbers }) => name === response && kind === 'categorical' && !hasNumbers,
  );
  const asked = { datasetId: app.datasetId!, settings: { response, compute, where, asCategorical, asNumeric } };
  // Whatever stops the answer also stops the run, and Set-up then says so.
  const family = isCategory
    ? 'binomial'
    : await app.host.call('setup.recommend', asked).then(
        ({ family }) => family,
        () => 'gaussian' as const,
      );
  const suited = { ...app.setup.settings, family };
  return refusal(suited, 'weight', weight) || refusal(suited, 'estimator', estimator) ? 'gaussian' : family;
}

/** Says which columns the change leaves out, since the user may want them as predictors. */
function changeOutcome(app: App, question: Settings): void {
  const { setup } = app;
  const after = planColumns(setup.table.columns, question);
  const leftOut = setup.columns
    .filter(({ role, index }) => role !== 'excluded' && after[index].role === 'excluded')
    .map(({ name }) => name);
  setup.ask(question);
  if (leftOut.length === 0) return;
  const [one, stillOpen] = [leftOut.length === 1, setup.stillOpen()];
  app.toasts.show(`${listed(leftOut, 3)} ${one ? 'is' : 'are'} now left out.`, {
    label: one ? 'Make it a predictor' : 'Make them predictors',
    run: () => stillOpen() && setRole(app, leftOut, 'predictor'),
  });
}

export async function chooseResponse(app: App, name: string): Promise<void> {
  const { setup } = app;
  if (name === setup.settings.response) return;
  const stillOpen = setup.stillOpen();
  const family = familyOf(setup.settings).response === 'time' ? setup.settings.family : await familyFor(app, name);
  if (stillOpen())
    changeOutcome(app, { ...withOutcome(setup.table.columns, setup.settings, 'response', name), family });
}

/** The rules then make the response a time. */
export function chooseEvent(app: App, name: string): void {
  changeOutcome(app, withOutcome(app.setup.table.columns, app.setup.settings, 'event', name));
}

export function chooseFamily(app: App, family: Settings['family']): void {
  const { table, settings } = app.setup;
  if (family !== settings.family)
    changeOutcome(app, { ...withOutcome(table.columns, settings, 'event', ''), family, positive: '' });
}

export async function chooseApproach(app: App, approach: Approach): Promise<void> {
  const { setup } = app;
  setup.update(withApproach(setup.settings, approach));
  const { settings } = setup;
  const moves = describeMoves({ ...settings, ...APPROACHES[approach].values }, settings);
  if (moves.length > 0) app.toasts.show(moves.join(' '));
  if (approach !== 'recommended' || !settings.response || familyOf(settings).ratio) return;
  const family = await familyFor(app, settings.response);
  if (setup.settings === settings) setup.ask({ ...settings, family });
}

/** For a change whose effect is out of sight, or that is hard to make again. */
function updateWithUndo(app: App, settings: Settings, message: string): void {
  const { setup } = app;
  const [before, stillOpen] = [setup.settings, setup.stillOpen()];
  setup.update(settings);
  app.toasts.offerUndo(message, () => {
    if (stillOpen() && setup.settings === settings) setup.update(before);
    else app.toasts.show('The set-up has changed since, so this can no longer be undone.');
  });
}

export const importedNames = (app: App): string[] => app.dataset?.columns.map(({ name }) => name) ?? [];

export function removeStep(app: App, place: StepPlace): void {
  const { settings } = app.setup;
  try {
    updateWithUndo(
      app,
      withStep(settings, place, null, importedNames(app)),
      `Removed “${settings[place.kind][place.at]}”`,
    );
  } catch (error) {
    app.toasts.fail(error);
  }
}

/** Each logarithm takes over its column's role. */
export async function takeLogarithms(app: App, columns: PlannedColumn[]): Promise<void> {
  const { setup, host } = app;
  const stillOpen = setup.stillOpen();
  await app.attempt(async () => {
    if (columns.length > MOST_LOGARITHMS)
      throw new InputError(`Pick at most ${MOST_LOGARITHMS} columns at a time for a logarithm.`);
    const { compute } = setup.table;
    const profiles = await host.call('dataset.profiles', {
      datasetId: app.datasetId!,
      compute,
      where: setup.settings.where,
      columns: columns.map(({ index }) => index),
      response: '',
    });
    if (!stillOpen()) return;
    let { settings } = setup;
    const names = setup.columns.map(({ name }) => name);
    const labels = columns.map(({ name, role }, at) => {
      const inherited = role === 'response' || role === 'covariate' ? role : 'predictor';
      const remedy = takeLogarithm(name, inherited, profiles[at].min ?? NaN, {
        predictors: settings.predictors,
        names,
      });
      if (!remedy)
        throw new InputError(
          `${name} has negative values, which have no logarithm. Compute a column such as log(x + 10) instead.`,
        );
      settings = withRemedy({ ...settings, covariates: settings.covariates.filter((other) => other !== name) }, remedy);
      return settings.compute.at(-1)!;
    });
    const message =
      columns.length === 1
        ? `Replaced ${columns[0].name} with ${labels[0]}`
        : `Replaced ${counted(columns.length, 'column')} with their logarithms`;
    updateWithUndo(app, settings, message);
  });
}
