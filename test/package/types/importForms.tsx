// Each entry in each form of import. The tests also run it, and make a copy for the name react-onclickoutside.
/* eslint-disable @typescript-eslint/no-require-imports -- this form is tested too */
import * as React from 'react';
import mainDefault, { onClickOutside } from 'react-onoutside';
import * as main from 'react-onoutside';
import { auditReport } from 'react-onoutside/audit';
import * as audit from 'react-onoutside/audit';
import { findDOMNode } from 'react-onoutside/find-dom-node';
import * as finder from 'react-onoutside/find-dom-node';
import blurDefault, { withOnBlur } from 'react-onoutside/onblur';
import * as blur from 'react-onoutside/onblur';
import requiredMain = require('react-onoutside');
import requiredAudit = require('react-onoutside/audit');
import requiredFinder = require('react-onoutside/find-dom-node');
import requiredBlur = require('react-onoutside/onblur');

const Label = (props: { text: string }) => <b>{props.text}</b>;

export const wrappers = [
  mainDefault(Label),
  onClickOutside(Label),
  main.default(Label),
  requiredMain.default(Label),
  blurDefault()(Label),
  withOnBlur()(Label),
  blur.default()(Label),
  requiredBlur.default()(Label),
] as const;

export const elements = wrappers.map((Wrapper) => <Wrapper text="" />);

export const rows: audit.AuditRow[][] = [auditReport(), audit.auditReport(), requiredAudit.auditReport()];

export const nodes: (Element | Text | null)[] = [
  findDOMNode(null),
  finder.findDOMNode(null),
  requiredFinder.findDOMNode(null),
];

/** A type that failed to resolve would be `any`, and accept these. */
export function misuse() {
  const [A, B, C, D, E, F, G, H] = wrappers;
  return [
    // @ts-expect-error the text is a string
    <A text={1} />,
    // @ts-expect-error the text is a string
    <B text={1} />,
    // @ts-expect-error the text is a string
    <C text={1} />,
    // @ts-expect-error the text is a string
    <D text={1} />,
    // @ts-expect-error the text is a string
    <E text={1} />,
    // @ts-expect-error the text is a string
    <F text={1} />,
    // @ts-expect-error the text is a string
    <G text={1} />,
    // @ts-expect-error the text is a string
    <H text={1} />,
    // @ts-expect-error a number is no component
    blurDefault()(1),
    // @ts-expect-error the handler is required
    <main.ClickOutside />,
    // @ts-expect-error it takes no argument
    requiredAudit.auditReport(1),
    // @ts-expect-error a selector is no instance
    requiredFinder.findDOMNode('#menu'),
  ];
}
