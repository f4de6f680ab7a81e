import { Component, type ReactNode } from "react";
import { messageOf } from "./rules";

interface GuardProps {
  /** A change of this tries the children again. */
  retryOn: unknown;
  children: ReactNode;
}

interface GuardState {
  problem?: string;
  retryOn?: unknown;
}

/** Keeps rules that break one sheet from blanking the page, and the editor that could fix them. */
export class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = {};

  static getDerivedStateFromError(error: unknown): GuardState {
    return { problem: messageOf(error) };
  }

  static getDerivedStateFromProps({ retryOn }: GuardProps, state: GuardState): GuardState {
    return retryOn === state.retryOn ? state : { retryOn, problem: undefined };
  }

  override render(): ReactNode {
    if (this.state.problem === undefined) return this.props.children;
    return (
      <p className="notice" role="alert">
        <strong>This cannot be shown.</strong> {this.state.problem}
      </p>
    );
  }
}
