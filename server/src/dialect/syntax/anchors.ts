import { FILE_LIMITS, LimitExceeded } from '../limits';
import { quoted } from '../parsed';
import { folded, nearest } from '../words';
import { syntaxFault, type SyntaxFault } from './syntax-faults';
import { mergesOf, resolved, spanOf, type Alias, type Content, type Node } from './tree';

/**
 * Points each alias at its anchor, and returns those that have one. An anchor counts only once its node has ended,
 * so no cycle can form. This walk also enforces the limits that need the whole tree.
 */
export function linkAliases(root: Node, faults: SyntaxFault[]): Alias[] {
  const anchors = new Map<string, { node: Content; size: number }>();
  const open: (string | undefined)[] = [];
  const aliases: Alias[] = [];
  let aliased = 0;

  const link = (alias: Alias): void => {
    const anchor = open.includes(alias.name) ? undefined : anchors.get(alias.name);
    if (!anchor) {
      faults.push(unlinkedFault(alias, open.includes(alias.name), anchors));
      if (faults.length > FILE_LIMITS.syntaxErrors) throw new LimitExceeded('syntaxErrors', spanOf(alias));
      return;
    }
    alias.target = anchor.node;
    aliases.push(alias);
    aliased += anchor.size;
    if (aliased > FILE_LIMITS.aliasedCharacters) throw new LimitExceeded('aliasedCharacters', spanOf(alias));
  };

  const visit = (node: Node): void => {
    if (node.kind === 'alias') return link(node);
    const before = aliased;
    if (node.kind === 'map' || node.kind === 'list') {
      const children = node.kind === 'map' ? node.entries : node.items;
      const where = { start: node.start, end: node.start + 1 };
      if (children.length > FILE_LIMITS.transmitters) throw new LimitExceeded('transmitters', where);
      if (open.push(node.anchor) > FILE_LIMITS.nesting) throw new LimitExceeded('nesting', where);
      for (const child of children) {
        if ('key' in child) visit(child.key);
        visit('key' in child ? child.value : child);
      }
      open.pop();
      if (node.kind === 'map') faults.push(...mergesOf(node).flatMap(mergeFaults).slice(0, 1));
    }
    if (node.anchor) anchors.set(node.anchor, { node, size: node.end - node.start + aliased - before });
  };

  visit(root);
  return aliases;
}

function unlinkedFault(alias: Alias, circular: boolean, anchors: ReadonlyMap<string, { node: Content }>): SyntaxFault {
  const name = quoted(`*${alias.name}`);
  if (circular) return syntaxFault(`${name} is inside the value that it stands for`, alias);
  const fixes: SyntaxFault['fixes'] = () => {
    const earlier = [...anchors].filter(([, { node }]) => node.end <= alias.start);
    const near = nearest(alias.name, new Map(earlier.map(([each]) => [folded(each), each])));
    return near === undefined
      ? []
      : [{ title: `Change to *${near}`, edits: [{ span: spanOf(alias), text: `*${near}` }] }];
  };
  return { ...syntaxFault(`${name} stands for nothing: no ${quoted(`&${alias.name}`)} comes before it`, alias), fixes };
}

function mergeFaults(merge: Node): SyntaxFault[] {
  const { kind } = resolved(merge);
  if (kind === 'map' || kind === 'broken') return [];
  const message =
    '"<<" needs the alias of a map; to name a list item, put its anchor on a line of its own after the dash';
  return [syntaxFault(message, merge)];
}
