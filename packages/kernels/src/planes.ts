/** The loops of a close look at two pictures. Their results are those of plain JavaScript, bit for bit. */
export { PlanePair } from './planes/plane-pair.ts';
export { RowReducer } from './planes/row-reducer.ts';
