import { formatDistance } from '../../radio/format';
import type { Position } from '../../radio/geodesy';
import type { Power } from '../../radio/power';
import type { Station } from '../../register/station';
import { isExterior, type Known } from './proposal';

/** Another station: one in the register, or a transmitter of this or a pending application. */
export type Other = Station | Known<'frequencyHz' | 'position'>;

export interface Party {
  readonly station: Other;
  /** From the transmitter being checked. Undefined for a station with no site. */
  readonly distanceKm: number | undefined;
}

export interface SitedParty extends Party {
  readonly distanceKm: number;
}

export function positionOf(other: Other): Position | undefined {
  return other.kind === 'proposed' ? other.position : other.site?.position;
}

export function eirpOf(other: Other): Power | undefined {
  return other.kind === 'proposed' ? other.eirp?.power : other.eirp;
}

export function serviceOf(other: Other): Station['service'] {
  if (other.kind === 'registered') return other.service;
  return isExterior(other) ? 'exterior' : 'interior';
}

export function isPending(other: Other): boolean {
  return other.kind === 'proposed' && other.pendingIn !== undefined;
}

/** The licensee, or the applicant of a pending application. */
export function holderName(other: Other): string {
  if (other.kind === 'registered') return other.licensee?.name ?? 'an unknown licensee';
  return other.pendingIn ? (other.pendingIn.applicantName ?? 'another applicant') : 'the applicant';
}

/** "Example Fire Service (licence 9000123/1)", or the like for a transmitter in an application. */
export function describeHolder(other: Other): string {
  if (other.kind === 'registered') return `${holderName(other)} (${describeLicence(other)})`;
  if (!other.pendingIn) return `"${other.name}" in this file`;
  return `${holderName(other)} ("${other.name}", pending in ${other.pendingIn.label})`;
}

/** "licence 9000123/1", with its status if that is unusual, or the other file that lists the station. */
export function describeLicence({ licence, unusualStatus, listedIn }: Station): string {
  return [`licence ${licence}`, unusualStatus, listedIn && `listed in ${listedIn}`].filter(Boolean).join(', ');
}

/** The site's name, the area of an area-wide licence, or a proposed transmitter's name. */
export function placeName(other: Other): string {
  if (other.kind === 'proposed') return other.name;
  return other.site?.name ?? other.area ?? 'a site that the register lacks';
}

/** "0.5 km away", or "at this site". */
export function describeDistance(distanceKm: number, limitKm?: number): string {
  return distanceKm < 0.0005 ? 'at this site' : `${formatDistance(distanceKm, limitKm)} away`;
}

/** One for each station that the faults are against, in their order. */
export function partiesOf(faults: readonly { readonly party?: Party | undefined }[]): Party[] {
  const parties = new Map<Other, Party>();
  for (const { party } of faults) if (party && !parties.has(party.station)) parties.set(party.station, party);
  return [...parties.values()];
}

/** Stations with no site come last. */
export function nearestFirst(a: Party, b: Party): number {
  return (a.distanceKm ?? Number.MAX_VALUE) - (b.distanceKm ?? Number.MAX_VALUE);
}
