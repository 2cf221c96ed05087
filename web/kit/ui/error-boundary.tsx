import { messageOf } from '@repartee/shared/errors';
import { Bug } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from './button';
import { EmptyState } from './empty-state';

interface Props {
  /** When it changes, the children get another try. */
  resetKey?: unknown;
  children: ReactNode;
}

/** Keeps a failure to draw inside one part of the page. */
export class ErrorBoundary extends Component<Props, { message?: string }> {
  override state: { message?: string } = {};

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override componentDidUpdate(before: Props, { message }: { message?: string }): void {
    if (message !== undefined && before.resetKey !== this.props.resetKey)
      this.setState({ message: undefined });
  }

  override render(): ReactNode {
    if (this.state.message === undefined) return this.props.children;
    const actions = (
      <>
        <Button onClick={() => this.setState({ message: undefined })}>Try again</Button>
        <Button variant="primary" onClick={() => location.reload()}>
          Reload
        </Button>
      </>
    );
    return (
      <EmptyState icon={Bug} title="This could not be shown" action={actions}>
        <p role="alert">Your edits are kept. The cause: {this.state.message}</p>
      </EmptyState>
    );
  }
}
