import { attempt } from '../dom/attempt';
import { hasDom } from '../dom/nodes';
import { withDefaults } from '../options/defaults';
import type { Watcher } from '../watch/watcher';
import { Audit } from './audit';
import { isAuditOn } from './flag';
import type { Settings, Subject, Wrapper } from './subject';
import { countMount, createTally } from './tally';

/** The members of `onClickOutside`'s wrapper that the audit reads or replaces. */
interface WrapperInternals extends Wrapper {
  watcher: Watcher;
  mountState: object;
  pageDefaults: Settings;
  switchTo(isEnabled: boolean): void;
  boundaryGetter(): (() => unknown) | undefined;
  componentDidMount(): void;
  componentDidUpdate(previous?: Wrapper['props']): void;
  componentWillUnmount(): void;
  render(): unknown;
}

interface AuditState {
  /** Whether the audit was on when the wrapper first rendered. */
  isOn: boolean;
  /** Undefined if it was off, or if there is no DOM. */
  audit?: Audit;
}

/**
 * The state of each wrapper. Radium gives React a copy of the wrapper, while `enableOnClickOutside` and
 * `disableOnClickOutside` stay bound to the original. The two share `mountState`, so that is the key.
 */
const states = new WeakMap<object, AuditState>();

function createState(watcher: Watcher, subject: Subject): AuditState {
  if (!isAuditOn()) return { isOn: false };
  return { isOn: true, audit: hasDom() ? attempt(() => new Audit(subject, watcher)) : undefined };
}

/** Runs `action` if the wrapper is audited. An error in the audit must not break the app. */
function withAudit(wrapper: WrapperInternals, action: (audit: Audit) => void): void {
  const audit = states.get(wrapper.mountState)?.audit;
  if (audit) attempt(() => action(audit));
}

function reportDecisions(watcher: Watcher, audit: Audit): void {
  watcher.onDecision = (_, { event, sourceReasons }, reason) => {
    attempt(() => audit.onEngineDecides(event, reason, !!sourceReasons));
  };
}

/**
 * Makes a wrapper class audit each instance that first renders while the audit is on. Call it only where
 * `process.env.NODE_ENV !== 'production'`, so that bundlers drop this whole folder.
 *
 * It patches the class. A native subclass could not be called without `new`, as Radium and react-css-modules do.
 */
export function addAudit(prototype: WrapperInternals, name: string, config: Subject['config']): void {
  const { render, switchTo, boundaryGetter, componentDidMount, componentDidUpdate, componentWillUnmount } =
    prototype;
  const tally = createTally(name);

  /** Only the first call counts. That is the one in `render`, unless a subclass has its own or enables or disables the wrapper before that. */
  function prepare(wrapper: WrapperInternals): void {
    const { mountState, watcher, pageDefaults } = wrapper;
    if (states.has(mountState)) return;
    const settings = withDefaults(config, pageDefaults);
    states.set(mountState, createState(watcher, { tally, wrapper, config, settings }));
  }

  prototype.render = function () {
    prepare(this);
    return render.call(this);
  };

  prototype.switchTo = function (isEnabled) {
    prepare(this);
    withAudit(this, (audit) => audit.switchTo(isEnabled));
    switchTo.call(this, isEnabled);
  };

  prototype.boundaryGetter = function () {
    const getNode = boundaryGetter.call(this);
    if (!getNode || !states.get(this.mountState)?.audit) return getNode;
    return () => {
      const node = getNode();
      withAudit(this, (audit) => audit.noteNamedNode(node));
      return node;
    };
  };

  prototype.componentDidMount = function () {
    prepare(this);
    if (states.get(this.mountState)?.isOn) attempt(() => countMount(tally, this));
    withAudit(this, (audit) => {
      reportDecisions(this.watcher, audit);
      audit.mount(this);
    });
    componentDidMount.call(this);
  };

  prototype.componentDidUpdate = function (previous) {
    componentDidUpdate.call(this, previous);
    withAudit(this, (audit) => audit.didUpdate());
  };

  prototype.componentWillUnmount = function () {
    // The last gesture still refers to this watcher, so `onDecision` would keep the audit and the instance alive.
    this.watcher.onDecision = undefined;
    withAudit(this, (audit) => audit.unmount());
    componentWillUnmount.call(this);
  };
}
