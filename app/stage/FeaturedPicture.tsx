import { type ComponentType, lazy, type ReactNode, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { GlobalView } from '../../solver-worker/api.ts';
import { useChoice } from '../common/chosen-global.ts';
import type { Wording } from '../narration/wording.ts';
import { useFrame, useRun } from '../run/store.ts';
import type { Size } from '../ui/measure.ts';
import { Marks } from './pictures/marks.ts';
import type { PictureProps } from './pictures/picture-props.ts';
import { constraintOf } from '../narration/subject.ts';
import { useDuration } from './use-duration.ts';

/** By picture kind: `GlobalCardinalityView.tsx` draws `global-cardinality`. */
const PICTURES = new Map(
  Object.entries(
    import.meta.glob<{ default: ComponentType<PictureProps> }>('./pictures/*View.tsx'),
  ).map(([path, load]) => [
    path
      .replace(/^.*\/|View\.tsx$/g, '')
      .replace(/\B[A-Z]/g, '-$&')
      .toLowerCase(),
    lazy(load),
  ]),
);

interface FeaturedPictureProps {
  readonly global: GlobalView;
  readonly say: Wording;
  readonly room: Size;
}

/** The picture of the global on stage. A step that leaves that global alone does not redraw it. */
export function FeaturedPicture({ global, say, room }: FeaturedPictureProps): ReactNode {
  const index = useChoice((choice) => choice.index);
  const state = useFrame((frame) => (frame.answer ?? frame).globals[index]);
  const ownEvent = useFrame((frame) =>
    constraintOf(frame) === global.constraint ? frame.current?.event : undefined,
  );
  // A domain can change while the state stays as it was. Those outside the scope are not drawn.
  useFrame(useShallow((frame) => global.scope.map((x) => frame.domains[x])));
  const duration = useDuration();
  const marks = useMemo(() => new Marks(state, ownEvent), [state, ownEvent]);
  const Picture = state.picture && PICTURES.get(state.picture.kind);
  if (!Picture) return null;
  const { frame } = useRun.getState();
  const domains = (frame?.answer ?? frame)?.domains ?? [];
  const shown = { state, marks, domains, say, duration };
  return <Picture {...shown} {...room} picture={state.picture} />;
}
