export { baselineReading, formatError, formatTerms, modelReading } from '@shared/wording/models';
