// XML from anyone: no entity of its own is expanded, nothing is fetched, and its size and depth are bounded.
import sax, { type SAXOptions } from 'sax';
import { overLimit, SITE_LIST_LIMITS, UnreadableList } from '../sheet';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  /** With the text since the last tag. */
  close?(name: string, text: string): void;
}

export function walkXml(xml: string, visitor: XmlVisitor): void {
  const parser = sax.parser(true, { strictEntities: true } as SAXOptions);
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  let depth = 0;
  parser.onerror = ({ message }) => {
    throw new UnreadableList(
      `its XML is broken at line ${parser.line + 1} (${message.split('\n')[0]?.slice(0, 80).toLowerCase()})`,
    );
  };
  parser.ontext = parser.oncdata = (more) => void (text += more);
  parser.onopentag = ({ name, attributes }) => {
    if (++depth > SITE_LIST_LIMITS.xmlNesting) throw overLimit(SITE_LIST_LIMITS.xmlNesting, 'nested level');
    text = '';
    visitor.open?.(local(name), attributes as Attributes);
  };
  parser.onclosetag = (name) => {
    depth--;
    visitor.close?.(local(name), text);
    text = '';
  };
  if (xml.includes('<!ENTITY'))
    throw new UnreadableList('it declares XML entities, which can expand without limit and which no site list needs');
  parser.write(xml.trimStart()).close();
}

/** Gives a check to pass each part of one file through before it is parsed, which is far quicker than parsing it. */
export function tagBudget(most: number): (xml: string) => string {
  let count = 0;
  return (xml) => {
    for (let at = xml.indexOf('<'); at >= 0; at = xml.indexOf('<', at + 1))
      if (++count > most) throw overLimit(most, 'XML tag');
    return xml;
  };
}
