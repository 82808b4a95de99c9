export { isProjectName } from '../project/paths';
