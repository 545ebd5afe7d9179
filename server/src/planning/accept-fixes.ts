// The fixes that write an `accept`, with the licences and the figures that the finding gives.
import type { Acceptance } from '../application/model';
import type { Assessment } from '../assessment/assessment';
import { canBeAccepted, isAcceptableForFile, licenceToName, turnIn } from '../assessment/departures';
import { textFix, type Finding } from '../assessment/finding';
import { figuresFor } from '../assessment/found';
import { groupedBy, ofSeverity } from '../assessment/wording';
import type { Change, Value } from '../dialect/change';
import type { Path, TextFix } from '../dialect/source';
import { isAcceptable } from '../rules/catalogue';
import { namesLicence, stemOf } from '../rules/environment/licences';
import type { Fault } from '../rules/rule';
import { firstFew } from '../text/phrases';

/** The `accept` list that a finding belongs under, and all of its rule's faults. */
interface Ground {
  readonly path: Path;
  readonly accept: readonly Acceptance[];
  readonly faults: readonly Fault[];
}

/** A new one is left with no reason, which is an error until the engineer writes one. */
export function acceptFixes(assessment: Assessment, finding: Finding): TextFix[] {
  const ground = groundOf(assessment, finding);
  if (!ground) return [];
  const { rule, severity } = finding;
  const faults = ofSeverity(severity, ground.faults).filter(canBeAccepted);
  const isBegun = (fault: Fault): boolean =>
    ground.accept.some((begun) => begun.rule === rule && turnIn(begun, fault, ground.faults));
  const fresh = groupedBy(
    faults.filter((fault) => !isBegun(fault)),
    (fault) => licenceToName(fault) === undefined,
  );
  const added = fresh.map((some): Change => ({ append: ground.path, item: itemFor(rule, some, ground) }));
  const lapsed = [...new Set(faults.flatMap((fault) => fault.lapsed?.acceptances[0] ?? []))];
  const renewed = lapsed.map((acceptance) => ({ acceptance, figures: figuresNow(acceptance, ground) }));
  if (renewed.some(({ figures }) => figures.length === 0)) return [];
  const changes = renewed.map(({ acceptance, figures }): Change => ({
    set: [...ground.path, ground.accept.indexOf(acceptance), 'found'],
    to: oneOrList(figures),
  }));
  const now = firstFew([...new Set(renewed.flatMap(({ figures }) => figures))], 3);
  const title =
    added.length > 0 ? `Accept this ${rule} finding, and record why` : `Accept it again at ${now}, for the same reason`;
  return textFix(title, assessment.document, [...changes, ...added]);
}

function groundOf({ application, transmitters, results }: Assessment, finding: Finding): Ground | undefined {
  const { rule, transmitterIndex } = finding;
  const transmitter = transmitters[transmitterIndex ?? -1];
  if (!(transmitter ? isAcceptable(rule) : isAcceptableForFile(rule))) return undefined;
  return {
    path: transmitter ? ['transmitters', transmitter.index, 'accept'] : ['accept'],
    accept: (transmitter?.proposal.entry ?? application).accept,
    faults: (transmitter?.results ?? results).find((result) => result.rule.id === rule)?.faults ?? [],
  };
}

function itemFor(rule: string, faults: readonly Fault[], ground: Ground): Value {
  const licences = [...new Set(faults.flatMap((fault) => licenceToName(fault) ?? []))];
  const figures = figuresFor(groupsOf({ licences }, faults, ground));
  return {
    map: {
      rule,
      ...(licences.length > 0 && { licence: oneOrList(licences) }),
      ...(figures.length > 0 && { found: oneOrList(figures) }),
      reason: '',
    },
  };
}

function figuresNow(acceptance: Acceptance, ground: Ground): string[] {
  const faults = ground.faults.filter((fault) => turnIn(acceptance, fault, ground.faults) && fault.severity !== 'info');
  const groups = groupsOf(acceptance, faults, ground);
  // A licence that has left the finding has no figure, so the rest share the worst.
  return figuresFor(groups.every((group) => group.length > 0) ? groups : [faults]);
}

/** The faults that each figure of `found` stands for, in its order. */
function groupsOf({ licences }: Acceptance, faults: readonly Fault[], ground: Ground): (readonly Fault[])[] {
  if (faults.every(({ party }) => !party)) {
    const values = ground.faults.filter(({ party, severity }) => !party && severity === faults[0]?.severity);
    return values.map((fault) => [fault]);
  }
  if (licences.length === 0) return [faults];
  const numberOf = (fault: Fault): string => licenceToName(fault) ?? '';
  const alike = groupedBy(faults, (fault) => stemOf(numberOf(fault)));
  const byStem = new Map(alike.map((some) => [stemOf(numberOf(some[0])), some]));
  return licences.map(
    (typed) => byStem.get(stemOf(typed))?.filter((fault) => namesLicence(typed, numberOf(fault))) ?? [],
  );
}

function oneOrList(texts: readonly string[]): Value {
  return texts.length === 1 && texts[0] !== undefined ? texts[0] : { list: texts };
}
