export { resultSentence } from '../wording/answer';
export { responseLabel } from '../wording/findings';
export { estimateLabel } from '../wording/variants';
