export { standing } from '@shared/wording/findings';
export { estimateNoun, estimateTerm } from '@shared/wording/variants';
