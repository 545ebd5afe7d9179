// Hovers on the values that stand for something else: a licence, a client, a main, a rule and an emission.
import type { Assessment } from '../../assessment/assessment';
import { SERVICE_AREA_KM } from '../../radio/figures';
import { formatDistance, formatEirp, formatFrequency, formatKhz } from '../../radio/format';
import { formatDate } from '../../register/description';
import { ruleById } from '../../rules/catalogue';
import type { Environment } from '../../rules/environment/environment';
import { licenceMeant } from '../../rules/environment/licences';
import { placeName } from '../../rules/environment/party';
import { citation } from '../../rules/rule';
import { distanceFromMainKm } from '../../rules/siting/supplementary-outside-service-area';
import { markdownText } from '../../text/markdown-text';
import { counted } from '../../text/phrases';
import { describeRole } from '../licence-page';
import { describeEmissionClass } from './emission-class';
import { lines, paragraphs, phrases, registerCredit } from './markdown';

const STATIONS_SHOWN = 3;

export function licenceHover(typed: string, { register, applicant }: Environment): string {
  const licence = register && licenceMeant(typed, register);
  const number = licence?.number ?? typed;
  const heading = `**Licence ${markdownText(number)}**`;
  if (!register) return phrases(heading, 'there is no register to look it up in');
  if (!licence) return lines(phrases(heading, 'not in the register'), registerCredit(register));
  const { status, expires, category, licensee, client } = licence;
  const stations = register.stationsOf(number);
  const more = stations.length - STATIONS_SHOWN;
  return paragraphs(
    lines(
      phrases(heading, markdownText(status), expires && `expiry ${formatDate(expires)}`),
      phrases(
        markdownText(`${licensee?.name ?? 'An unknown licensee'}${client ? ` (client ${client})` : ''}`),
        applicant.isClient(client) && 'the applicant',
        markdownText(category),
      ),
    ),
    lines(
      ...stations
        .slice(0, STATIONS_SHOWN)
        .map((one) => phrases(formatFrequency(one.frequencyHz), describeRole(one), markdownText(placeName(one)))),
      more > 0 && `and ${counted(more, 'more station')}`,
      registerCredit(register),
    ),
  );
}

export function clientHover(client: string, { register }: Environment): string {
  const heading = `**Client ${markdownText(client)}**`;
  if (!register) return phrases(heading, 'there is no register to look it up in');
  const licensee = register.licensee(client);
  if (!licensee) return lines(phrases(heading, 'not in the register'), registerCredit(register));
  const { name, tradingName, abn } = licensee;
  const sharing = abn === undefined ? 0 : register.clientsWithAbn(abn).length - 1;
  const inForce = register.licencesOf(client).filter((licence) => licence.inForce);
  return lines(
    phrases(heading, markdownText(name), tradingName && `trading as ${markdownText(tradingName)}`),
    `${counted(inForce.length, 'licence')} in force`,
    abn && `ABN ${abn}${sharing > 0 ? `, shared with ${counted(sharing, 'other client number')}` : ''}`,
    registerCredit(register),
  );
}

export function mainHover({ transmitters, environment }: Assessment, index: number): string | undefined {
  const proposal = transmitters[index]?.proposal;
  if (!proposal) return undefined;
  const { main, entry } = proposal;
  const awayKm = distanceFromMainKm(proposal);
  const distance =
    awayKm !== undefined &&
    `${formatDistance(awayKm, SERVICE_AREA_KM)} from this site; the service area reaches ${SERVICE_AREA_KM} km`;
  if (!main) {
    const isLicence = entry.main !== undefined && environment.register?.currentLicence(entry.main) !== undefined;
    return isLicence ? paragraphs(distance, licenceHover(entry.main, environment)) : undefined;
  }
  return lines(
    phrases(
      `**${markdownText(main.name)}**`,
      'main transmitter',
      main.frequencyHz !== undefined && formatFrequency(main.frequencyHz),
      main.eirp && `${formatEirp(main.eirp.power)} EIRP`,
    ),
    distance,
  );
}

export function ruleHover(id: string): string | undefined {
  const rule = ruleById(id);
  return rule && paragraphs(lines(phrases(`**${rule.id}**`, citation(rule.clause)), rule.summary), rule.checks);
}

export function emissionHover({ application }: Assessment, index: number): string | undefined {
  const emission = application.transmitters[index]?.emission;
  if (!emission) return undefined;
  const { designator, bandwidthHz } = emission;
  return lines(
    phrases(`**${designator}**`, 'ITU emission designator'),
    `\`${designator.slice(0, 4)}\` ${formatKhz(bandwidthHz)} of necessary bandwidth`,
    ...describeEmissionClass(designator.slice(4)).map(([symbol, meaning]) => `\`${symbol}\` ${meaning}`),
  );
}
