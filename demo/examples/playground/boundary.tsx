import { Component, type ReactNode } from 'react';

interface State {
  readonly error?: Error | undefined;
}

/** Shows what a form threw, so that the text in the editor is not lost. */
export class Boundary extends Component<
  { readonly children: ReactNode },
  State
> {
  override state: State = {};

  static getDerivedStateFromError(error: Error): State {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <pre role="alert" className="summary">
        {error.message}
      </pre>
    );
  }
}
