export { predictorSentence } from '@shared/wording/findings';
