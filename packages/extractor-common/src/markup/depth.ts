/** The limit `xmlDepth` for HTML, which has no tree here. */
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import type { TokenHandlers } from './tokens.ts';

/** Elements that have no end tag, may lack it, or often do. */
const NOT_NESTING = new Set(
  `a area b base br caption col colgroup dd dt embed font hr i img input li link meta optgroup option p
  param rb rp rt rtc source tbody td tfoot th thead tr track u wbr`.split(/\s+/),
);

export function withinDepth(handlers: TokenHandlers, limits: Limits): TokenHandlers {
  let depth = 0;
  return {
    ...handlers,
    open(name, attributes) {
      if (!NOT_NESTING.has(name) && ++depth > limits.xmlDepth)
        throw limitExceeded(`The HTML nests at least ${depth} deep`, 'xmlDepth', limits);
      handlers.open(name, attributes);
    },
    close(name) {
      if (!NOT_NESTING.has(name) && depth > 0) depth--;
      handlers.close(name);
    },
  };
}
