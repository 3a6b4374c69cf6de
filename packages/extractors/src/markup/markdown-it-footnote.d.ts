// The published types refer to the CommonJS types of markdown-it, which clash with its ESM types.
declare module 'markdown-it-footnote' {
  const plugin: import('markdown-it').PluginSimple;
  export default plugin;
}
