export { Chunker, type Chunking, type Chunks } from './chunker.ts';
