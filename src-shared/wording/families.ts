import { InputError } from '../errors';
import { change, choose } from '../notes';
import { counted } from '../words';

/** With fewer, a half of the rows or a training fold has too few to fit even one predictor. */
export const MIN_EVENTS = 6;

const FIT_AS_NUMBER = change('Fit it as an ordinary number', { family: 'gaussian' });

const negatives = (response: string, values: ArrayLike<number>): string =>
  `${response} is negative in ${counted(values.length, 'row')} (the first such value is ${values[0]}).`;

export function tooFewOfClass(response: string, rows: number): InputError {
  const message = `The rarer class of ${response} has ${counted(rows, 'row')}. A yes/no model needs at least ${MIN_EVENTS} rows of each class.`;
  return new InputError(message, 'response');
}

export function negativeCounts(response: string, values: ArrayLike<number>): InputError {
  const message = `${negatives(response, values)} A count model needs values of 0 or more. If these are codes for missing values, mark them as missing when you import the table.`;
  return new InputError(message, FIT_AS_NUMBER);
}

export function tooFewCounts(response: string, rows: number): InputError {
  const message = `${response} is above 0 in ${counted(rows, 'row')}. A count model needs at least ${MIN_EVENTS} such rows.`;
  return new InputError(message, 'response');
}

export function negativeTimes(response: string, values: ArrayLike<number>): InputError {
  const message = `${negatives(response, values)} A survival model needs times of 0 or more, counted from the start of follow-up. Correct these values, or mark them as missing when you import the table.`;
  return new InputError(message, 'response');
}

export function tooFewEvents(response: string, events: number): InputError {
  const message = `${response} ends in an event in ${counted(events, 'row')}, and is censored in the others. A survival model needs at least ${MIN_EVENTS} events.`;
  return new InputError(message, choose('Check which value counts as an event', 'positive'));
}
