import type { Analysis } from '../results/analysis';
import { responseLabel } from '../wording/findings';

export interface Caption {
  title: string;
  help: string;
}

type FigureName = 'intervals' | 'network' | 'frequencies' | 'splitMap' | 'agreement';

/** How to read each figure, in the same words on screen and in a report. */
export function figureCaptions(analysis: Analysis): Record<FigureName, Caption> {
  const { splitCount, nearMisses, predictors, groups } = analysis;
  const repeated = splitCount > 1;
  return {
    intervals: {
      title: `Association with ${responseLabel(analysis)}`,
      help:
        'A dot is the estimate, and its line the 95% interval.' +
        (repeated ? ' Both are medians across the splits that selected the predictor.' : '') +
        (nearMisses.length > 0 ? ' Open dots are near misses.' : ''),
    },
    network: {
      title: 'The network',
      help:
        'Each group stands apart around the response, with its mean estimate in brackets. A larger dot has a larger metric. Lines ' +
        (repeated ? 'join predictors that were usually in one group.' : 'are the heaviest edges.'),
    },
    frequencies: {
      title: 'How often each predictor was selected',
      help:
        'Each split selects predictors afresh on half of the rows. One that matters is selected again and again.' +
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
