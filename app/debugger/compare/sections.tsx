import type { ReactNode } from 'react';
import type { ComparisonReport, Pair, Totals, Visit } from '../../../solver-worker/api.ts';
import { count, listOf } from '../../narration/wording.ts';
import { decidedText, domainText, placeLabel, placeText } from './describe.ts';

interface SectionProps {
  readonly report: ComparisonReport;
  readonly names: Pair<string>;
  /** Shows one side in the stepper, at that step. */
  readonly open: (side: number, step: number) => void;
}

const MAX_BS_SHOWN = 12;
const MAX_INDENT = 8;

type Measure = readonly [label: string, show: (totals: Totals) => string];

const LEARNT: readonly Measure[] = [
  ['Nogoods', ({ nogoods }) => count(nogoods)],
  ['Backjumps', ({ backjumps }) => count(backjumps)],
];
const MEASURES: readonly Measure[] = [
  ['Nodes', ({ nodes, complete }) => `${count(nodes)}${complete ? '' : '+'}`],
  ['Failures', ({ failures }) => count(failures)],
  ['Solutions', ({ solutions }) => count(solutions)],
  ...LEARNT,
  ['Checks', ({ checks }) => count(checks)],
  ['Propagations', ({ propagations }) => count(propagations)],
  ['Time', ({ time }) => `${time.toFixed(time < 10 ? 1 : 0)} ms`],
];

export function FirstDifference({ report, names, open }: SectionProps): ReactNode {
  const { firstDifference, alike, alikeToTheEnd } = report;
  if (firstDifference === null) {
    return (
      <section className="compare-verdict" aria-label="First difference" data-tone="true">
        <p>
          <strong>No difference.</strong> They have the same domains at{' '}
          {alikeToTheEnd ? 'each of their' : 'the first'} {count(alike, 'node')}.
        </p>
      </section>
    );
  }
  const { row, domains } = firstDifference;
  const absent = row.visits.indexOf(null);
  const failing = row.visits.findIndex((visit) => visit?.failed);
  return (
    <section className="compare-verdict" aria-label="First difference" data-tone="warning">
      <p>
        <strong>They first differ {placeText(row.place)}.</strong>{' '}
        {absent >= 0 && `Only ${names[1 - absent]} branches there.`}
        {absent < 0 && failing >= 0 && `Only ${names[failing]} fails there.`}
      </p>
      <SideTable names={names} corner="">
        {domains.map(({ variable, sides }) => (
          <tr key={variable.name}>
            <th scope="row">{variable.label}</th>
            {sides.map((domain, side) => (
              <td key={side}>{domainText(variable, domain)}</td>
            ))}
          </tr>
        ))}
        <tr>
          <th scope="row">Step</th>
          {row.visits.map((visit, side) => (
            <td key={side}>
              {visit && (
                <OpenLink
                  name={names[side]}
                  step={visit.step}
                  onClick={() => open(side, visit.step)}
                />
              )}
            </td>
          ))}
        </tr>
      </SideTable>
    </section>
  );
}

export function Decisions({ report: { firstDecided }, names, open }: SectionProps): ReactNode {
  if (firstDecided.length === 0) return null;
  return (
    <section aria-label="When B is first decided">
      <SideTable names={names} corner="First decided">
        {firstDecided.slice(0, MAX_BS_SHOWN).map(({ name, sides }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {sides.map((decided, side) => (
              <td key={side}>
                {decided === null ? (
                  <span className="muted">not in the part compared</span>
                ) : (
                  <>
                    <OpenLink
                      name={names[side]}
                      step={decided.step}
                      onClick={() => open(side, decided.step)}
                    />{' '}
                    {decidedText(decided)}
                  </>
                )}
              </td>
            ))}
          </tr>
        ))}
      </SideTable>
      {firstDecided.length > MAX_BS_SHOWN && (
        <p className="muted">and {count(firstDecided.length - MAX_BS_SHOWN)} more</p>
      )}
    </section>
  );
}

export function TotalsTable({ report: { totals, isFinished }, names }: SectionProps): ReactNode {
  const hasLearnt = totals.some(({ nogoods }) => nogoods > 0);
  const measures = MEASURES.filter((measure) => hasLearnt || !LEARNT.includes(measure));
  return (
    <section aria-label="Whole search" aria-busy={!isFinished}>
      <SideTable names={names} corner="Whole search">
        {measures.map(([label, show]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {totals.map((side, i) => (
              <td key={i}>{show(side)}</td>
            ))}
          </tr>
        ))}
      </SideTable>
      {isFinished && totals.some(({ complete }) => !complete) && (
        <p className="muted">+ marks a search that was cut short, as too long to wait for.</p>
      )}
    </section>
  );
}

export function Alignment({ report, names, open }: SectionProps): ReactNode {
  return (
    <section aria-label="Node by node">
      <SideTable names={names} corner="Node by node">
        {report.rows.map(({ place, visits, differs }, i) => (
          <tr key={i} className={differs ? 'compare-differs' : undefined}>
            <th scope="row" style={{ textIndent: `${0.4 * Math.min(place.depth, MAX_INDENT)}rem` }}>
              {placeLabel(place)}
              {differs && <span className="visually-hidden"> (differs)</span>}
            </th>
            {visits.map((visit, side) => (
              <td key={side}>
                {visit === null ? (
                  <span className="muted">not visited</span>
                ) : (
                  <>
                    <OpenLink
                      name={names[side]}
                      step={visit.step}
                      onClick={() => open(side, visit.step)}
                    />{' '}
                    {visitText(visit)}
                  </>
                )}
              </td>
            ))}
          </tr>
        ))}
      </SideTable>
    </section>
  );
}

function visitText({ failed, values, checks, decided }: Visit): string {
  const bs = listOf(decided.map(({ name, value }) => `${name} ${value}`));
  const facts = [
    failed ? 'fails' : count(values, 'value'),
    checks > 0 && count(checks, 'check'),
    bs,
  ];
  return facts.filter(Boolean).join(', ');
}

interface SideTableProps {
  readonly names: Pair<string>;
  readonly corner: string;
  readonly children: ReactNode;
}

function SideTable({ names, corner, children }: SideTableProps): ReactNode {
  return (
    <table className="table">
      <thead>
        <tr>
          {corner === '' ? <td /> : <th>{corner}</th>}
          <th>{names[0]}</th>
          <th>{names[1]}</th>
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}

function OpenLink(props: {
  readonly name: string;
  readonly step: number;
  readonly onClick: () => void;
}): ReactNode {
  const label = `Open ${props.name} at step ${props.step}`;
  return (
    <button
      type="button"
      className="debug-step"
      aria-label={label}
      title={label}
      onClick={props.onClick}
    >
      {count(props.step)}
    </button>
  );
}
