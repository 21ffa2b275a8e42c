export interface XmlElement {
  /** Without its namespace's prefix. */
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
}

const DEEPEST = 50;

/** It loads no DTD, and knows no entities but XML's own. */
export async function parseXml(xml: string): Promise<XmlElement> {
  const { Parser } = await import('htmlparser2');
  const root: XmlElement = { name: '', attributes: {}, children: [], text: '' };
  const open = [root];

  new Parser(
    {
      onopentag(name, attributes) {
        const element = { name: name.replace(/^.*:/, ''), attributes, children: [], text: '' };
        if (open.length < DEEPEST) open.at(-1)?.children.push(element);
        open.push(element);
      },
      ontext(text) {
        (open.at(-1) ?? root).text += text;
      },
      onclosetag: () => void open.pop(),
    },
    { xmlMode: true },
  ).end(xml);

  return root;
}

/** At any depth, in the order of the document. */
export function elementsIn({ children }: XmlElement, name: string): XmlElement[] {
  return children.flatMap((child) => [...(child.name === name ? [child] : []), ...elementsIn(child, name)]);
}

export function textIn(parent: XmlElement, name: string): string {
  return elementsIn(parent, name)[0]?.text.trim() ?? '';
}

export function escapeXml(text: string): string {
  return text.replace(/[<>&"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
