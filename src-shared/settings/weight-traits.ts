export { WEIGHT_TRAITS } from './variants';
