// A rule's documentation as Markdown. The pages under docs/rules and the `explain` command both come from here.
import { isAcceptableForFile } from '../assessment/departures';
import { CHANNEL_WIDTH_HZ } from '../radio/figures';
import { decimal, formatFrequency, formatPosition } from '../radio/format';
import { toWatts } from '../radio/power';
import { formatDate } from '../register/description';
import { exampleRegister } from '../register/example-register';
import { isAcceptable } from '../rules/catalogue';
import { EXAMPLE_DAY } from '../rules/gaps/extract';
import { citation, type Example, type RuleDescription } from '../rules/rule';
import { counted } from '../text/phrases';

export function rulePage(rule: RuleDescription): string {
  const { id, summary, clause, checks, reading, examples } = rule;
  const accept = isAcceptable(id)
    ? 'A finding can be accepted, with a reason, under `accept`.'
    : isAcceptableForFile(id)
      ? 'A finding can be accepted, with a reason, under `accept` at the top of the file.'
      : 'A finding cannot be accepted.';
  return [
    `# ${id}`,
    summary,
    `${clause ? `${citation(clause)}.` : 'This rule is our own, and has no clause in the RALI.'} ${accept}`,
    '## What is checked',
    checks,
    ...(reading ? ['## Our reading', reading] : []),
    '## An example that has the finding',
    ...describeExample(examples.failing),
    '## An example that does not',
    ...describeExample(examples.passing),
  ]
    .join('\n\n')
    .concat('\n');
}

function describeExample({ text, stations = [], criteria, extract }: Example): string[] {
  const block = (yaml: string): string => `\`\`\`yaml\n${yaml}\`\`\``;
  const parts = [block(text), ...(criteria === undefined ? [] : ['With this criteria file:', block(criteria)])];
  if (stations === 'none') return [...parts, 'There is no register.'];
  if (extract?.date) {
    const size = counted(extract.devices ?? stations.length, 'device');
    parts.push(
      `The register stands for an extract of ${formatDate(extract.date)} with ${size}, checked on ${formatDate(EXAMPLE_DAY)}.`,
    );
  }
  if (stations.length === 0) return parts;
  const register = exampleRegister(stations);
  const rows = [...register.stationsIn({ fromHz: 0, toHz: Number.MAX_SAFE_INTEGER }), ...register.lapsedStations()].map(
    (station) => {
      const { licence, licensee, serviceName, frequencyHz, site, area } = station;
      const role = station.transmits ? `${decimal(toWatts(station.eirp), 1)} W transmitter` : 'receiver';
      const where = site
        ? `site ${site.id} (${formatPosition(site.position)}; ${site.state}, ${site.density} density)`
        : `${area}, with no site`;
      const { expired, expires } = register.licence(licence) ?? {};
      const ended = expired && expires ? `, expired on ${formatDate(expires)}` : '';
      const { bandwidthHz = 0 } = station;
      const width = bandwidthHz > CHANNEL_WIDTH_HZ ? `, ${formatFrequency(bandwidthHz)} wide` : '';
      return `- ${formatFrequency(frequencyHz)} ${role}${width}, ${serviceName}: ${licensee?.name} (client ${licensee?.client}, licence ${licence}${ended}), ${where}`;
    },
  );
  return [...parts, 'The register, which is fictional, holds:', rows.join('\n')];
}
