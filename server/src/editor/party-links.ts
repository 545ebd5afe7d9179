// From a finding to the other party: in this file, in a pending application, or on a licence's page.
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { DiagnosticRelatedInformation, Location } from 'vscode-languageserver-types';
import type { ApplicationDocument } from '../application/document';
import type { Assessment, PendingApplication } from '../assessment/assessment';
import type { Finding } from '../assessment/finding';
import { locatePending } from '../assessment/pending';
import { formatDistance, formatFrequency } from '../radio/format';
import type { Register } from '../register/register';
import { isNeighbour } from '../rules/environment/neighbours';
import { describeHolder, holderName, isPending, placeName, positionOf, type Party } from '../rules/environment/party';
import type { Proposal } from '../rules/environment/proposal';
import { supplementaryOutsideServiceArea } from '../rules/siting/supplementary-outside-service-area';
import { supplementaryWithoutMain } from '../rules/siting/supplementary-without-main';
import { plainText } from '../text/plain-text';
import { licenceLocation } from './licence-page';
import { rangeOf } from './ranges';

export interface PartyLinking {
  readonly opensPages: boolean;
  /** A product's other transmitter and a pending application are linked even beyond this. */
  readonly most: number;
}

const RULES_ABOUT_A_MAIN = [supplementaryWithoutMain.id, supplementaryOutsideServiceArea.id];

/** For a client that cannot open a licence's page, the link stays on the finding and names the licence instead. */
export function partyLinks(
  finding: Finding,
  assessment: Assessment,
  textDocument: TextDocument,
  { opensPages, most }: PartyLinking,
): DiagnosticRelatedInformation[] {
  const { register } = assessment.environment;
  const inFile = inFileLink(finding, assessment);
  if (inFile) return [{ location: nameIn(assessment.document, textDocument, inFile.index), message: inFile.message }];
  const known = worded.get(finding.parties);
  const links =
    known?.most === most && known.opensPages === opensPages
      ? known.links
      : partiesToLink(finding, most).map((party) => linkTo(party, opensPages ? register : undefined));
  if (links !== known?.links) worded.set(finding.parties, { most, opensPages, links });
  const here = (): Location => ({ uri: textDocument.uri, range: rangeOf(textDocument, finding.span) });
  const related: DiagnosticRelatedInformation[] = [];
  for (const { station, page, message } of links) {
    const location = page ?? (station.kind === 'proposed' ? locateProposal(station, assessment, textDocument) : here());
    if (location) related.push({ location, message });
  }
  return related;
}

interface Link {
  readonly station: Party['station'];
  readonly page: Location | undefined;
  readonly message: string;
}

/** A finding that an edit leaves alone keeps its list of parties, and so its links. */
const worded = new WeakMap<Finding['parties'], PartyLinking & { readonly links: readonly Link[] }>();

/** With a register, it leads to the licence's page. */
function linkTo({ station, distanceKm }: Party, register: Register | undefined): Link {
  const hasPage = station.kind === 'registered' && !isNeighbour(station) && register;
  const role = station.kind === 'registered' && !station.transmits ? 'receives' : 'transmits';
  const where =
    distanceKm !== undefined
      ? `${formatDistance(distanceKm)} away`
      : positionOf(station)
        ? `at ${placeName(station)}`
        : 'with no site';
  const who = hasPage ? holderName(station) : describeHolder(station);
  const message = plainText(`${who} ${role} on ${formatFrequency(station.frequencyHz)}, ${where}`);
  return { station, page: hasPage ? licenceLocation(register, station.licence, station) : undefined, message };
}

/** The nearest station of each licence. The transmitter that the worst product mixes with comes second. */
function partiesToLink({ parties, workings: [worst] }: Finding, most: number): Party[] {
  const chosen = new Map<unknown, Party>();
  const choose = (party: Party): void => {
    const key = party.station.kind === 'registered' ? party.station.licence : party.station;
    if (!chosen.has(key)) chosen.set(key, party);
  };
  if (parties[0]) choose(parties[0]);
  if (worst?.kind === 'intermodulation') choose({ station: worst.other, distanceKm: worst.otherDistanceKm });
  // Nothing else leads to another applicant's file, so it is not crowded out by nearer stations.
  const pending = parties.find(({ station }) => isPending(station));
  if (pending) choose(pending);
  for (const party of parties) {
    if (chosen.size >= most) break;
    choose(party);
  }
  return [...chosen.values()];
}

function inFileLink(
  { rule, transmitterIndex }: Finding,
  { transmitters }: Assessment,
): { index: number; message: string } | undefined {
  const own = transmitters[transmitterIndex ?? -1]?.proposal;
  const link = (message: string, isOther: (other: Proposal) => boolean): ReturnType<typeof inFileLink> => {
    const index = transmitters.findIndex(({ proposal }) => isOther(proposal));
    return index < 0 ? undefined : { index, message };
  };
  if (RULES_ABOUT_A_MAIN.includes(rule)) return link('Its main transmitter', (other) => other === own?.main);
  if (rule !== 'duplicate-name') return undefined;
  return link('The first with this name', ({ name }) => name.toLowerCase() === own?.name.toLowerCase());
}

function locateProposal(proposal: Proposal, assessment: Assessment, textDocument: TextDocument): Location | undefined {
  if (!proposal.pendingIn)
    return nameIn(assessment.document, textDocument, assessment.environment.network.proposals.indexOf(proposal));
  const place = locatePending(proposal, assessment.sources.pending, 'name');
  return place && { uri: place.application.source, range: rangeOf(textOf(place.application), place.span) };
}

function nameIn(document: ApplicationDocument, textDocument: TextDocument, index: number): Location {
  return { uri: textDocument.uri, range: rangeOf(textDocument, document.spanAt(['transmitters', index, 'name'])) };
}

const texts = new WeakMap<PendingApplication, TextDocument>();

function textOf(pending: PendingApplication): TextDocument {
  const text = texts.get(pending) ?? TextDocument.create(pending.source, '', 0, pending.document.text);
  texts.set(pending, text);
  return text;
}
