// Writes the guides that are handed out on paper, as PDFs.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { Marked } from 'marked';
import { launchOptions } from '#test/browser';

const GUIDES = {
  en: ['docs/guides/administrator.md', 'docs/guides/operator.md', 'docs/deployment.md'],
  es: ['docs/es/administrator.md', 'docs/es/operator.md', 'docs/es/deployment.md'],
};

const STYLE = `
  body { margin: 0; font: 10pt/1.4 system-ui, sans-serif }
  h1, h2 { color: #1c255e; break-after: avoid }
  h1 { margin: 0; font-size: 20pt }
  h2 { margin: 1.1em 0 0.4em; font-size: 13pt }
  table { width: 100%; border-collapse: collapse }
  th, td { padding: 3pt 8pt 3pt 0; border-bottom: 0.5pt solid #bbb; text-align: left; vertical-align: top }
  tr, pre, li { break-inside: avoid }
  pre { padding: 6pt; border: 0.5pt solid #bbb; white-space: pre-wrap }
  code { font-size: 8.5pt }
  small { color: #555 }`;

const FOOTER = `
  <div style="width: 100%; font: 8pt sans-serif; text-align: center">
    Adsum · <span class="pageNumber"></span>/<span class="totalPages"></span>
  </div>`;

function toHtml(file: string): string {
  const markdown = new Marked({
    renderer: {
      // Paper can't be clicked, so a link names the page that it leads to.
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        const [target] = href.split('#');
        if (!target) return text;

        return `${text} <small>(${URL.canParse(href) ? href : path.posix.join(path.posix.dirname(file), target)})</small>`;
      },
    },
  });

  return markdown.parse(readFileSync(file, 'utf8'), { async: false });
}

const browser = await chromium.launch(await launchOptions());

try {
  const page = await browser.newPage();

  for (const [language, files] of Object.entries(GUIDES)) {
    for (const file of files) {
      const pdf = `guides/${path.basename(file, '.md')}-${language}.pdf`;

      await page.setContent(`<!doctype html><html lang="${language}"><style>${STYLE}</style>${toHtml(file)}`);
      await page.evaluate(() => {
        document.title = document.querySelector('h1').textContent;
      });
      await page.pdf({
        path: pdf,
        format: 'A4',
        margin: { top: '16mm', right: '18mm', bottom: '18mm', left: '18mm' },
        displayHeaderFooter: true,
        headerTemplate: '<span></span>',
        footerTemplate: FOOTER,
        tagged: true,
      });
      console.log(pdf);
    }
  }
} finally {
  await browser.close();
}
