export { formatAgreement } from '../wording/comparison';
