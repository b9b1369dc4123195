import { Component, type ReactNode, Suspense } from 'react';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';

interface BoundaryProps {
  /** What is inside, to start a sentence with: "The picture". */
  readonly name: string;
  /** A change of this value clears the error. */
  readonly resetKey?: unknown;
  readonly children: ReactNode;
}

interface BoundaryState {
  readonly message: string | null;
}

/** Keeps one view's crash, or its slow or failed download, from taking the page with it. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { message: null };

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override componentDidUpdate(previous: BoundaryProps): void {
    if (this.state.message !== null && previous.resetKey !== this.props.resetKey) this.retry();
  }

  override render(): ReactNode {
    if (this.state.message === null) return <Suspense>{this.props.children}</Suspense>;
    return (
      <Notice
        kind="error"
        actions={
          <Button size="small" onClick={this.retry}>
            Try again
          </Button>
        }
      >
        {this.props.name} could not be shown. Your model is safe; reload the page if this goes on.{' '}
        <span className="muted">({this.state.message})</span>
      </Notice>
    );
  }

  private readonly retry = (): void => this.setState({ message: null });
}
