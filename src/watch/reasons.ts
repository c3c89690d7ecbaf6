/** Why an event does not call the handler. trace.ts has the words for each. */
export const enum Reason {
  OpeningGesture = 1,
  NothingShown,
  AlreadyCalled,
  TapAwaitsClick,

  Inside,
  InsideThroughPortal,
  InsideByBox,
  IgnoreClass,
  CheckInOutside,
  Scrollbar,
  UserFunctionThrew,

  BeganInside,
  EndedInside,
  FileClick,
  LeftThePage,
  FrameIsHeard,
  FrameFocusedByPage,

  EscapeEndsComposition,
  NotTopLayer,
  EscapeForOverlay,
  EscapeHandled,

  FocusOnlyLeft,
  FocusCameBack,
  FocusMovedByTab,
  FocusMovedByPress,
  FocusTakenBack,
  SameElement,
  NotTabRelease,
  BareModifier,
  NothingFocused,
  KeysNotHeard,
}
