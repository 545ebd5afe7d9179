import type { ApplicationDocument } from '../../application/document';
import type { Assessment } from '../../assessment/assessment';
import type { ValueField } from '../../dialect/field';
import { placeAt } from '../../dialect/reading/place';
import type { Location } from '../../dialect/reading/spans';
import type { Pause } from '../channels';
import { transmitterIndexOf } from '../transmitters';
import { frequencyHover, type PageLinker } from './frequency';
import { clientHover, emissionHover, licenceHover, mainHover, ruleHover } from './identifiers';
import { describeKey } from './key';
import { paragraphs } from './markdown';
import { powerHover } from './power';
import { siteHover } from './site';

export interface Hovering {
  /** Called only where it is needed, so help on a key never waits for a register. */
  readonly assess: () => Promise<Assessment>;
  readonly linkTo: PageLinker;
  readonly pause: Pause;
}

/** Markdown. */
export async function hoverAt(
  document: ApplicationDocument,
  location: Location,
  hovering: Hovering,
): Promise<string | undefined> {
  const { path, on } = location;
  const place = placeAt(document.root, path);
  if (!place) return undefined;
  const { field, value } = place;
  const key = describeKey(String(path.findLast((step) => typeof step === 'string')), field);
  const index = transmitterIndexOf(path);
  const isSite = path[2] === 'site' && (on === 'value' ? field.kind !== 'word' : path.length === 3);
  if (isSite && index !== undefined) {
    const site = siteHover(await hovering.assess(), index);
    return on === 'key' ? paragraphs(key, site) : (site ?? key);
  }
  if (on === 'key' || value === undefined || field.kind === 'map' || field.kind === 'list') return key;
  if (typeof value === 'string' && field.words && Object.hasOwn(field.words, value))
    return `**${value}** · ${field.words[value]}`;
  return (await valueHover(field, value, location, hovering)) ?? key;
}

async function valueHover(
  { kind }: ValueField,
  value: unknown,
  { path }: Location,
  { assess, linkTo, pause }: Hovering,
): Promise<string | undefined> {
  const index = transmitterIndexOf(path) ?? -1;
  const text = typeof value === 'string' ? value : '';
  switch (kind) {
    case 'frequency':
      return frequencyHover(await assess(), index, linkTo, pause);
    case 'power':
      return powerHover(await assess(), index, path.at(-1) === 'eirp' ? 'eirp' : 'power');
    case 'emission':
      return emissionHover(await assess(), index);
    case 'reference':
      return mainHover(await assess(), index);
    case 'licence':
      return licenceHover(text, (await assess()).environment);
    case 'client':
      return clientHover(text, (await assess()).environment);
    case 'rule':
      return ruleHover(text);
    default:
      return undefined;
  }
}
