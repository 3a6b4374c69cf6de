/** The library has no types. `execute.ts` describes what we use of it. */
declare module '@ffmpeg/core' {
  const createCore: unknown;
  export default createCore;
}
