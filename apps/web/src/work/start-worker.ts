const loaders = new Map<string, string>();

/** Only a worker from a blob: address inherits the page's Content-Security-Policy. */
export function startWorker(script: string): Worker {
  const source = `import ${JSON.stringify(new URL(script, import.meta.url))};`;
  const loader =
    loaders.get(script) ?? URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  loaders.set(script, loader);
  return new Worker(loader, { type: 'module' });
}
