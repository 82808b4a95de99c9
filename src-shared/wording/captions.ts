import type { Analysis } from '../results/analysis';
import { outsideHeading, responseLabel } from './findings';
import { listed } from '../words';

export interface Caption {
  title: string;
  help: string;
}

type FigureName = 'intervals' | 'frequencies' | 'splitMap' | 'agreement';

/** How to read each figure, in the same words on screen and in a report. */
export function figureCaptions(analysis: Analysis): Record<FigureName, Caption> {
  const { splitCount, nearMisses, predictors, groups, search } = analysis;
  const outside = predictors.filter(({ name }) => nearMisses.includes(name));
  const open = [...new Set(outside.map((predictor) => outsideHeading(predictor).toLowerCase()))];
  return {
    intervals: {
      title: `Association with ${responseLabel(analysis)}`,
      help:
        'A dot is the estimate, and its line the 95% interval.' +
        (search
          ? ' Both come from all rows, and do not allow for the selection.'
          : splitCount > 1
            ? ' Both are medians across the splits that selected the predictor.'
            : '') +
        (open.length > 0 ? ` Open dots are ${listed(open)}.` : ''),
    },
    frequencies: {
      title: 'How often each predictor was selected',
      help:
        'Each split selects predictors afresh on half of the rows. ' +
        (search
          ? 'A signal counts as selected if its lead or any stand-in is.'
          : 'One that matters is selected again and again.') +
        (predictors.some(({ selectedShare, groupedShare }) => groupedShare < selectedShare)
          ? ' A pale end marks splits that selected it but gave it no group.'
          : ''),
    },
    splitMap: {
      title: 'The groups in each split',
      help:
        'Each column is one split.' +
        (groups.length
          ? ' Its groups take the colours of the run’s groups that they overlap most, so a row of one colour is a steady member.'
          : ''),
    },
    agreement: {
      title: 'Agreement between predictors',
      help: 'Of the splits that held both predictors, the percentage that put them in one group. Solid blocks on the diagonal are clear groups. A cell is blank where no split held both.',
    },
  };
}
