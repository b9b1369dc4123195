import { CircleAlert, CircleCheck, Hourglass, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { count, listOf } from '../../narration/wording.ts';
import { levelOf, type PageFindings } from './use-findings.ts';

type Level = ReturnType<typeof levelOf>;

const LOOKS = {
  fine: { Icon: CircleCheck, tone: 'true', label: 'checked' },
  doubt: { Icon: TriangleAlert, tone: 'warning', label: 'worth a look' },
  fault: { Icon: CircleAlert, tone: 'false', label: 'needs mending' },
  checking: { Icon: Hourglass, tone: 'open', label: 'being checked' },
} as const;

export function LevelIcon({ level }: { readonly level: Level }): ReactNode {
  const { Icon, tone, label } = LOOKS[level];
  return <Icon className="writer-level" data-tone={tone} role="img" aria-label={label} />;
}

function Line({
  level,
  children,
}: {
  readonly level: Level;
  readonly children: string;
}): ReactNode {
  return (
    <p className="writer-finding">
      <LevelIcon level={level} /> <span>{children}</span>
    </p>
  );
}

export function Findings({ findings, isChecking }: PageFindings): ReactNode {
  return (
    <div className="writer-findings" role="status" aria-label="Check of this page">
      {isChecking && <Line level="checking">The engine is trying this page…</Line>}
      {findings.map(({ level, text }, i) => (
        <Line key={i} level={level}>
          {text}
        </Line>
      ))}
    </div>
  );
}

/** One line on the whole lesson. */
export function Summary({ pages }: { readonly pages: readonly PageFindings[] }): ReactNode {
  const levels = pages.map(levelOf);
  const level = (['fault', 'checking', 'doubt'] as const).find((l) => levels.includes(l)) ?? 'fine';
  const numbers = levels.flatMap((other, i) => (other === level ? [String(i + 1)] : []));
  const isOne = numbers.length === 1;
  const subject = `${isOne ? 'Page' : 'Pages'} ${listOf(numbers)}`;
  const sentences = {
    fault: `${subject} ${isOne ? 'needs' : 'need'} mending.`,
    checking: `The engine has ${count(numbers.length, 'page')} left to try…`,
    doubt: `${subject} ${isOne ? 'is' : 'are'} worth a look.`,
    fine: 'The engine finds no fault on any page.',
  };
  return <Line level={level}>{sentences[level]}</Line>;
}
