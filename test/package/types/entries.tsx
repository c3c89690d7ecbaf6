import 'react-onoutside/find-dom-node';
import * as React from 'react';
import { findDOMNode as named } from 'react-dom';
import * as namespace from 'react-dom';
import { auditReport } from 'react-onclickoutside/audit';
import type { AuditRow } from 'react-onclickoutside/audit';
import { findDOMNode } from 'react-onoutside/find-dom-node';

export class Measured extends React.Component {
  nodes(): (Element | Text | null)[] {
    // @ts-expect-error it may give a text node or null
    const element: Element = findDOMNode(this);
    // @ts-expect-error a selector is no instance
    findDOMNode('#menu');
    // @ts-expect-error nor is it for react-dom's function
    named('#menu');
    return [named(this), named(element), namespace.findDOMNode(null), findDOMNode(undefined)];
  }
}

const rows: AuditRow[] = auditReport();
export const unchecked: string[] = rows
  .filter((row) => row.compared === 0)
  .map((row) => row.name + row.where);
// @ts-expect-error there are two kinds
export const wrongKind = rows[0].differences[0].kind === 'other';
