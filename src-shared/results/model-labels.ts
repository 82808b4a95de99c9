export { BASELINE_LABELS, MODEL_LABELS } from '../wording/models';
