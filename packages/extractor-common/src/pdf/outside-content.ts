/** A portfolio and a dynamic XFA form keep their content outside their pages, most often behind a stock page. */
import { noContentCode, type Warning } from '@iscc-kit/registry';
import type { PdfReading } from './reading.ts';

/** In every language, Adobe's notices are short and say where to get its reader. */
const NOTICE = /adobe\.com\/|^\s*Please wait\b/i;
const LONGEST_NOTICE = 1500;

const MESSAGES = {
  form: {
    stock: noContentCode('The PDF is a dynamic XFA form, whose only page is a stock notice.', {
      remedy: 'Print it to a new PDF first',
    }),
    partial:
      'The PDF is a dynamic XFA form. The code is that of its stored pages, and the form may show other text.',
  },
  portfolio: {
    stock: noContentCode('The PDF is a portfolio, whose only page is a stock cover.', {
      remedy: 'Save the files in it, and identify those',
    }),
    partial: 'The PDF is a portfolio. The code is that of its own pages, without the files in it.',
  },
};

export function judgeOutsideContent({ kind, pages }: PdfReading): Warning | undefined {
  if (!kind) return undefined;
  const isSingle = pages.length <= 1;
  const text = pages[0]?.text ?? '';
  const isNotice = isSingle && text.length <= LONGEST_NOTICE && NOTICE.test(text);
  if (kind === 'xfaForm' && !isNotice) return undefined;
  const { stock, partial } = MESSAGES[kind === 'portfolio' ? kind : 'form'];
  return isSingle ? stock : { code: 'CONTENT_UNCERTAIN', message: partial };
}
