import type { Assessment } from '../../assessment/assessment';
import type { Finding } from '../../assessment/finding';
import { pendingPlaces, type PendingPlace } from '../../assessment/pending';
import { tally } from '../../assessment/verdict';
import { localityOf } from '../../geography/locality';
import { formatDistance, formatFrequency } from '../../radio/format';
import { describeHolder, placeName } from '../../rules/environment/party';
import { isInSiteStudy } from '../../studies/site/channels';
import { Lines } from '../../text/lines';
import { counted } from '../../text/phrases';
import { plainText } from '../../text/plain-text';
import { COLOUR_OF, colours } from './terminal';

const STATIONS_SHOWN = 5;
/** How much of a long line is shown on either side of the fault. */
const CONTEXT = 80;

/** Each finding with its source line, then where each site is, and the file's verdict. */
export function findingsText(path: string, assessment: Assessment): string {
  const { findings, verdict, document } = assessment;
  const lines = new Lines(document.text);
  const name = plainText(path);
  const blocks = findings.map((finding) => findingText(name, finding, assessment, lines));
  const outcome = `${name}: ${colours.bold(COLOUR_OF[verdict](verdict))} (${tally(findings)})`;
  return [...blocks, [...siteLines(assessment), outcome].join('\n')].join('\n\n');
}

/** A slip of one digit moves a site away from its conflicts, and shows here as the wrong town. */
function siteLines({ transmitters }: Assessment): string[] {
  return transmitters.flatMap(({ proposal: { name, position } }) =>
    position ? colours.dim(plainText(`${name}: ${localityOf(position)}`)) : [],
  );
}

function findingText(path: string, finding: Finding, { transmitters, sources }: Assessment, lines: Lines): string {
  const { severity, rule, span, message, parties } = finding;
  const colour = COLOUR_OF[severity];
  const { line, column } = lines.at(span.start);
  const transmitter = transmitters[finding.transmitterIndex ?? -1]?.proposal.name;
  const source = lines.line(line).replaceAll('\t', ' ');
  const before = source.slice(Math.max(0, column - 1 - CONTEXT), column - 1);
  const rest = source.slice(column - 1, column - 1 + 2 * CONTEXT);
  const marked = rest.slice(0, span.end - span.start);
  const gutter = ' '.repeat(String(line).length + 2);

  const stations = parties.slice(0, parties.length > 1 ? STATIONS_SHOWN : 0).map(({ station, distanceKm }) => {
    const distance = distanceKm === undefined ? 'no site' : formatDistance(distanceKm);
    return `${distance.padStart(8)}  ${formatFrequency(station.frequencyHz)}  ${plainText(`${placeName(station)}: ${describeHolder(station)}`)}`;
  });
  if (parties.length > STATIONS_SHOWN)
    stations.push(`${''.padStart(8)}  and ${counted(parties.length - STATIONS_SHOWN, 'more station')}`);
  const links = pendingPlaces(finding, sources).slice(0, STATIONS_SHOWN).map(linkTo);
  if (isInSiteStudy(rule) && transmitter !== undefined)
    links.push(
      `Site study: paging-licence site ${argument(path, 'FILE')} --transmitter ${argument(transmitter, 'NAME')}`,
    );
  return [
    `${colours.bold(`${path}:${line}:${column}`)}: ${colours.bold(colour(severity))} ${colours.dim(`[${rule}]`)}${transmitter ? ` ${plainText(transmitter)}` : ''}`,
    `  ${plainText(message)}`,
    `${colours.dim(`  ${line} |`)} ${plainText(before + rest)}`,
    `${colours.dim(`${gutter} |`)} ${' '.repeat(widthOf(before))}${colour('^'.repeat(Math.max(1, widthOf(marked))))}`,
    ...[...stations, ...links].map((detail) => colours.dim(`${gutter}${detail}`)),
  ].join('\n');
}

/** The line may be pasted, and the name may have come from anyone, so what some shell would act on is left out. */
function argument(text: string, placeholder: string): string {
  return /^[\p{L}\p{N} .,:()'/\\_-]*[\p{L}\p{N}.)]$/u.test(text) ? `"${text}"` : placeholder;
}

function linkTo({ application, name, span }: PendingPlace): string {
  const { line, column } = new Lines(application.document.text).at(span.start);
  return plainText(`"${name}" is pending at ${application.source}:${line}:${column}`);
}

/** In terminal cells: an emoji or an ideograph takes two, and a combining mark none. */
function widthOf(text: string): number {
  return text.replace(/[\p{M}\u200d]/gu, '').replace(/[\p{Emoji_Presentation}\p{Script=Han}]/gu, '..').length;
}
