/** Styles that take what they don't state from a parent. */
export class NamedStyles<Properties extends object> {
  readonly #styles = new Map<string | undefined, { parent?: string; own: Partial<Properties> }>();

  /** Gives the object that takes the style's own properties. */
  define(name: string): { parent?: string; own: Partial<Properties> } {
    const style = { own: {} };
    this.#styles.set(name, style);
    return style;
  }

  resolve(name: string | undefined): Partial<Properties> {
    const chain = new Set<Partial<Properties>>();
    let style = this.#styles.get(name);
    for (; style && !chain.has(style.own); style = this.#styles.get(style.parent))
      chain.add(style.own);
    return [...chain].reduce((inner, outer) => ({ ...outer, ...inner }), {});
  }
}
