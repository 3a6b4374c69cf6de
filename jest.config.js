export { default } from './tooling/testing/jest.js';
