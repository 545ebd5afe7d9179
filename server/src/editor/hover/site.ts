import type { ApplicationDocument } from '../../application/document';
import type { Assessment } from '../../assessment/assessment';
import { placeAt } from '../../dialect/reading/place';
import { localityOf } from '../../geography/locality';
import { CO_SITED_KM } from '../../radio/figures';
import { formatDistance, formatFrequency, formatPosition } from '../../radio/format';
import type { Position } from '../../radio/geodesy';
import type { Register } from '../../register/register';
import type { Site } from '../../register/station';
import { nearestCapital } from '../../rules/environment/capitals';
import { densityAreaOf, describeDensity } from '../../rules/environment/density';
import { holderName } from '../../rules/environment/party';
import type { Proposal } from '../../rules/environment/proposal';
import { markdownText } from '../../text/markdown-text';
import { capitalised, counted, listed } from '../../text/phrases';
import { lines, paragraphs, phrases, registerCredit } from './markdown';

const HOLDERS_SHOWN = 3;
const FREQUENCIES_SHOWN = 2;
const SITE_PAGES = 'https://www.acma.gov.au/register-radiocommunication-licences-rrl#/sites/';

/** Undefined while the site has no position. */
export function siteHover({ transmitters, environment, document }: Assessment, index: number): string | undefined {
  const proposal = transmitters[index]?.proposal;
  if (!proposal?.position) return undefined;
  const { position, registeredSite, entry } = proposal;
  const { register } = environment;
  const site = registeredSite ?? register?.nearestClassifiedSite(position, CO_SITED_KM)?.site;
  const capital = nearestCapital(position);
  return paragraphs(
    lines(
      phrases(
        `**${markdownText(registeredSite?.name ?? entry.site.name ?? site?.name ?? proposal.name)}**`,
        site && register && `${registeredSite ? '' : 'beside '}${describeSite(site, register)}`,
      ),
      `${formatPosition(position)} on GDA94${describeConversion(proposal, document, index)}`,
      markdownText(capitalised(localityOf(position))),
      `Area: ${markdownText(describeDensity(densityAreaOf(proposal, register)))}`,
      `Nearest capital: ${capital.city.name}, ${formatDistance(capital.distanceKm)}`,
    ),
    register ? lines(...coSited(position, register), registerCredit(register)) : 'There is no register to look in.',
  );
}

function describeSite({ id }: Site, { about }: Register): string {
  const label = `register site ${markdownText(id)}`;
  return about.fictional || !/^\d+$/.test(id) ? label : `[${label}](${SITE_PAGES}${id})`;
}

function describeConversion({ entry: { site } }: Proposal, { root }: ApplicationDocument, index: number): string {
  if (!site.position) return '';
  const onGrid = !placeAt(root, ['transmitters', index, 'site', 'latitude']);
  if (site.datum === 'AGD66') return `, converted from ${onGrid ? 'the AMG grid on ' : ''}AGD66`;
  if (onGrid) return ', converted from the MGA grid';
  return site.datum === undefined || site.datum === 'GDA94' ? '' : `, taking ${site.datum} as equal to it`;
}

/** The register keeps only the stations that could bear on paging, so the licensees are counted apart from them. */
function coSited(position: Position, register: Register): string[] {
  const within = `within ${formatDistance(CO_SITED_KM)}`;
  const licensees = register.clientsNear(position, CO_SITED_KM).size;
  if (licensees === 0) return [`No registered station ${within}.`];
  const nearby = register.stationsNear(position, CO_SITED_KM);
  const byHolder = new Map<string, Set<number>>();
  for (const { station } of nearby) {
    const holder = holderName(station);
    byHolder.set(holder, (byHolder.get(holder) ?? new Set<number>()).add(station.frequencyHz));
  }
  const rows = [...byHolder].slice(0, HOLDERS_SHOWN).map(([holder, frequenciesHz]) => {
    const shown = [...frequenciesHz].slice(0, FREQUENCIES_SHOWN).map(formatFrequency);
    const more = frequenciesHz.size - shown.length;
    return phrases(markdownText(holder), listed([...shown, ...(more > 0 ? [`${more} more`] : [])]));
  });
  const stations = `${counted(nearby.length, 'station')} that paging could affect`;
  return [`**Co-sited**, ${within}: ${counted(licensees, 'licensee')}, with ${stations}`, ...rows];
}
