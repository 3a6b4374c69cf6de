export { openPostgresCatalog } from './open.ts';
